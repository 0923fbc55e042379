# Put POSTGRES_PASSWORD, APP_DATABASE_PASSWORD, AUTH_SECRET and SURGEPLAN_URL in .env. See docs/deployment.md.
name: surgeplan

x-surgeplan: &surgeplan
  build: .
  restart: unless-stopped
  init: true
  volumes: [keys:/data]
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:9464/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 15s
    start_period: 30s
  environment: &environment
    DATABASE_URL: postgresql://surgeplan_app:${APP_DATABASE_PASSWORD:?}@postgres/surgeplan
    REDIS_URL: redis://redis
    AUTH_SECRET: ${AUTH_SECRET:?}
    SURGEPLAN_URL: ${SURGEPLAN_URL:?}
    # Neither is published, so only other containers can reach them.
    SURGEPLAN_METRICS_HOST: 0.0.0.0
    SURGEPLAN_WEB_METRICS_PORT: 9464
    SURGEPLAN_WORKER_METRICS_PORT: 9464
    # Named one by one, because passing all of .env would give the app the database owner's password.
    SMTP_URL: ${SMTP_URL:-}
    SMTP_OAUTH_TOKEN_URL: ${SMTP_OAUTH_TOKEN_URL:-}
    SMTP_OAUTH_CLIENT_ID: ${SMTP_OAUTH_CLIENT_ID:-}
    SMTP_OAUTH_CLIENT_SECRET: ${SMTP_OAUTH_CLIENT_SECRET:-}
    SMTP_OAUTH_SCOPE: ${SMTP_OAUTH_SCOPE:-}
    SMTP_OAUTH_REFRESH_TOKEN: ${SMTP_OAUTH_REFRESH_TOKEN:-}
    SURGEPLAN_MAIL_FROM: ${SURGEPLAN_MAIL_FROM:-}
    SURGEPLAN_TRUSTED_PROVIDERS: ${SURGEPLAN_TRUSTED_PROVIDERS:-}
    SURGEPLAN_WEBHOOK_HOSTS: ${SURGEPLAN_WEBHOOK_HOSTS:-}
    SURGEPLAN_PROXY_URL: ${SURGEPLAN_PROXY_URL:-}
    SURGEPLAN_PROXY_HOPS: ${SURGEPLAN_PROXY_HOPS:-}
    SURGEPLAN_IDLE_MINUTES: ${SURGEPLAN_IDLE_MINUTES:-}
    SURGEPLAN_SIGN_IN_MINUTES: ${SURGEPLAN_SIGN_IN_MINUTES:-}
    SURGEPLAN_MAX_QUEUED_JOBS: ${SURGEPLAN_MAX_QUEUED_JOBS:-}
    SURGEPLAN_SOLVER_THREADS: ${SURGEPLAN_SOLVER_THREADS:-}
    SURGEPLAN_LOG_LEVEL: ${SURGEPLAN_LOG_LEVEL:-}
    NODE_EXTRA_CA_CERTS: ${NODE_EXTRA_CA_CERTS:-}

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: surgeplan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [database:/var/lib/postgresql]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s

  # It needs no volume: workers refill the queue from the database.
  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  # The only service that is given the database owner's password, so it takes the backups too.
  migrate:
    build: .
    command: [migrate]
    volumes: [keys:/data]
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      <<: *environment
      DATABASE_OWNER_URL: postgresql://postgres:${POSTGRES_PASSWORD:?}@postgres/surgeplan

  web:
    <<: *surgeplan
    entrypoint: [node, apps/web/server.ts]
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *surgeplan
    entrypoint: [node, apps/worker/src/main.ts]

volumes:
  database:
  keys:
