import { type Platform, within } from "@surgeplan/services";
import { installationName } from "@surgeplan/services/jobs";
import { Cluster, Redis } from "ioredis";

export const ANSWER_MS = 5_000;

/** Fails at once, with the cause, where a client that is kept would try again for ever. */
export async function isRedisCluster(url: string): Promise<boolean> {
  const probe = new Redis(url, { lazyConnect: true, retryStrategy: null, enableReadyCheck: false });
  const { promise: failure, reject } = Promise.withResolvers<never>();
  probe.on("error", reject);
  try {
    const asking = probe.connect().then(() => probe.info("cluster"));
    return /^cluster_enabled:1/m.test(await within(ANSWER_MS, "Redis", Promise.race([failure, asking])));
  } finally {
    probe.disconnect();
  }
}

export interface RedisServer {
  connection: Redis | Cluster;
  prefix: string;
}

export async function connectToRedis(platform: Platform, url: string): Promise<RedisServer> {
  // The braces keep all of an installation's keys in one slot of a cluster, as BullMQ's scripts need.
  const prefix = `{surgeplan-${await installationName(platform)}}`;
  // BullMQ requires the first. The second notices a server that has fallen silent, but outlasts a consumer's wait.
  const patience = { maxRetriesPerRequest: null, socketTimeout: 2 * ANSWER_MS };
  if (!(await isRedisCluster(url))) return { connection: new Redis(url, patience), prefix };
  const { host, port, username, password, tls } = new Redis(url, { lazyConnect: true }).options;
  const connection = new Cluster([{ host, port }], {
    redisOptions: { ...patience, username, password, tls: tls && { servername: host } },
    // A certificate names the host, not its address.
    dnsLookup: (name, done) => done(null, name),
  });
  return { connection, prefix };
}
