-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "proposal_status" AS ENUM ('submitted', 'approved', 'rejected', 'withdrawn', 'adopted', 'superseded');

-- CreateEnum
CREATE TYPE "job_status" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "role" AS ENUM ('planner', 'administrator', 'viewer', 'auditor', 'owner');

-- CreateTable
CREATE TABLE "proposal" (
    "health_system_id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "status" "proposal_status" NOT NULL,
    "submitter_id" UUID NOT NULL,
    "submitted_at" TIMESTAMPTZ(3) NOT NULL,
    "in_force_from" DATE,
    "in_force_until" DATE,

    CONSTRAINT "proposal_pkey" PRIMARY KEY ("health_system_id","run_id")
);

-- CreateTable
CREATE TABLE "proposal_step" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "status" "proposal_status" NOT NULL,
    "person_id" UUID NOT NULL,
    "person_name" TEXT NOT NULL,
    "reason" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "proposal_step_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "audit_event" (
    "health_system_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "schema_version" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "actor_type" TEXT NOT NULL,
    "actor_id" TEXT NOT NULL,
    "actor_name" TEXT NOT NULL,
    "object_type" TEXT NOT NULL,
    "object_id" TEXT NOT NULL,
    "object_name" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,

    CONSTRAINT "audit_event_pkey" PRIMARY KEY ("health_system_id","number")
);

-- CreateTable
CREATE TABLE "hospital" (
    "health_system_id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "latitude" DOUBLE PRECISION,
    "longitude" DOUBLE PRECISION,

    CONSTRAINT "hospital_pkey" PRIMARY KEY ("health_system_id","code")
);

-- CreateTable
CREATE TABLE "patient_group" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "patient_group_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "upload" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "upload_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "data_version" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "upload_id" UUID,
    "summary" JSONB NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "data_version_pkey" PRIMARY KEY ("health_system_id","patient_group_id","number")
);

-- CreateTable
CREATE TABLE "daily_count" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "hospital" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "admissions" DOUBLE PRECISION,
    "census" DOUBLE PRECISION,

    CONSTRAINT "daily_count_pkey" PRIMARY KEY ("health_system_id","patient_group_id","date","hospital","version")
);

-- CreateTable
CREATE TABLE "dataset" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "dataset_pkey" PRIMARY KEY ("health_system_id","patient_group_id","kind","name","version")
);

-- CreateTable
CREATE TABLE "job" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "request" JSONB NOT NULL,
    "requested_by" JSONB NOT NULL,
    "status" "job_status" NOT NULL DEFAULT 'queued',
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "stop_requested" BOOLEAN NOT NULL DEFAULT false,
    "progress" JSONB,
    "result" JSONB,
    "failure" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "job_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "pending_job" (
    "job_id" UUID NOT NULL,
    "health_system_id" UUID NOT NULL,
    "lane" TEXT NOT NULL,

    CONSTRAINT "pending_job_pkey" PRIMARY KEY ("job_id")
);

-- CreateTable
CREATE TABLE "worker_heartbeat" (
    "id" UUID NOT NULL,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "worker_heartbeat_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "health_system" (
    "id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "synthetic" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "health_system_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "person" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "password_hash" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "person_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sign_in" (
    "id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "sign_in_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "membership" (
    "health_system_id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "roles" "role"[],

    CONSTRAINT "membership_pkey" PRIMARY KEY ("health_system_id","person_id")
);

-- CreateTable
CREATE TABLE "scenario" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "settings" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scenario_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "run" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "scenario_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "run_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "run_result" (
    "health_system_id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "problem" TEXT NOT NULL,
    "problem_hash" TEXT NOT NULL,
    "plan" TEXT NOT NULL,
    "plan_hash" TEXT NOT NULL,
    "seed" INTEGER NOT NULL,
    "engine_version" TEXT NOT NULL,
    "figures" JSONB NOT NULL,
    "findings" TEXT NOT NULL,
    "findings_hash" TEXT NOT NULL,

    CONSTRAINT "run_result_pkey" PRIMARY KEY ("health_system_id","run_id")
);

-- CreateIndex
CREATE INDEX "proposal_health_system_id_status_idx" ON "proposal"("health_system_id", "status");

-- CreateIndex
CREATE INDEX "proposal_step_health_system_id_run_id_idx" ON "proposal_step"("health_system_id", "run_id");

-- CreateIndex
CREATE INDEX "audit_event_health_system_id_object_id_number_idx" ON "audit_event"("health_system_id", "object_id", "number");

-- CreateIndex
CREATE UNIQUE INDEX "patient_group_health_system_id_name_key" ON "patient_group"("health_system_id", "name");

-- CreateIndex
CREATE INDEX "job_health_system_id_patient_group_id_kind_created_at_idx" ON "job"("health_system_id", "patient_group_id", "kind", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "health_system_slug_key" ON "health_system"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "person_email_key" ON "person"("email");

-- CreateIndex
CREATE INDEX "sign_in_person_id_idx" ON "sign_in"("person_id");

-- CreateIndex
CREATE INDEX "membership_person_id_idx" ON "membership"("person_id");

-- CreateIndex
CREATE INDEX "run_health_system_id_patient_group_id_created_at_idx" ON "run"("health_system_id", "patient_group_id", "created_at");

-- AddForeignKey
ALTER TABLE "proposal" ADD CONSTRAINT "proposal_health_system_id_run_id_fkey" FOREIGN KEY ("health_system_id", "run_id") REFERENCES "run_result"("health_system_id", "run_id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "proposal" ADD CONSTRAINT "proposal_health_system_id_patient_group_id_fkey" FOREIGN KEY ("health_system_id", "patient_group_id") REFERENCES "patient_group"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "proposal_step" ADD CONSTRAINT "proposal_step_health_system_id_run_id_fkey" FOREIGN KEY ("health_system_id", "run_id") REFERENCES "proposal"("health_system_id", "run_id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_event" ADD CONSTRAINT "audit_event_health_system_id_fkey" FOREIGN KEY ("health_system_id") REFERENCES "health_system"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "hospital" ADD CONSTRAINT "hospital_health_system_id_fkey" FOREIGN KEY ("health_system_id") REFERENCES "health_system"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "patient_group" ADD CONSTRAINT "patient_group_health_system_id_fkey" FOREIGN KEY ("health_system_id") REFERENCES "health_system"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "upload" ADD CONSTRAINT "upload_health_system_id_patient_group_id_fkey" FOREIGN KEY ("health_system_id", "patient_group_id") REFERENCES "patient_group"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "data_version" ADD CONSTRAINT "data_version_health_system_id_patient_group_id_fkey" FOREIGN KEY ("health_system_id", "patient_group_id") REFERENCES "patient_group"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "data_version" ADD CONSTRAINT "data_version_health_system_id_upload_id_fkey" FOREIGN KEY ("health_system_id", "upload_id") REFERENCES "upload"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "dataset" ADD CONSTRAINT "dataset_health_system_id_patient_group_id_version_fkey" FOREIGN KEY ("health_system_id", "patient_group_id", "version") REFERENCES "data_version"("health_system_id", "patient_group_id", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "job" ADD CONSTRAINT "job_health_system_id_patient_group_id_fkey" FOREIGN KEY ("health_system_id", "patient_group_id") REFERENCES "patient_group"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sign_in" ADD CONSTRAINT "sign_in_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "person"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "membership" ADD CONSTRAINT "membership_health_system_id_fkey" FOREIGN KEY ("health_system_id") REFERENCES "health_system"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "membership" ADD CONSTRAINT "membership_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "person"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scenario" ADD CONSTRAINT "scenario_health_system_id_patient_group_id_fkey" FOREIGN KEY ("health_system_id", "patient_group_id") REFERENCES "patient_group"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "run" ADD CONSTRAINT "run_health_system_id_id_fkey" FOREIGN KEY ("health_system_id", "id") REFERENCES "job"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "run" ADD CONSTRAINT "run_health_system_id_scenario_id_fkey" FOREIGN KEY ("health_system_id", "scenario_id") REFERENCES "scenario"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "run" ADD CONSTRAINT "run_health_system_id_patient_group_id_version_fkey" FOREIGN KEY ("health_system_id", "patient_group_id", "version") REFERENCES "data_version"("health_system_id", "patient_group_id", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "run_result" ADD CONSTRAINT "run_result_health_system_id_run_id_fkey" FOREIGN KEY ("health_system_id", "run_id") REFERENCES "run"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Tenancy. Prisma's schema cannot say any of what follows.

-- A reused connection reads a setting that was never made as '', not null.
CREATE FUNCTION current_health_system() RETURNS uuid LANGUAGE sql STABLE
  RETURN nullif(current_setting('app.health_system_id', true), '')::uuid;
CREATE FUNCTION current_person() RETURNS uuid LANGUAGE sql STABLE
  RETURN nullif(current_setting('app.person_id', true), '')::uuid;

CREATE PROCEDURE fence_by_health_system(name text, privileges text, key text DEFAULT 'health_system_id')
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
  EXECUTE format('CREATE POLICY own_rows ON %I USING (%I = (SELECT current_health_system()))', name, key);
  EXECUTE format('GRANT %s ON %I TO surgeplan_app', privileges, name);
END $$;
REVOKE EXECUTE ON PROCEDURE fence_by_health_system FROM PUBLIC;

CALL fence_by_health_system('health_system', 'SELECT, INSERT, UPDATE', 'id');
CALL fence_by_health_system('membership', 'SELECT, INSERT, UPDATE, DELETE');
CALL fence_by_health_system('hospital', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('patient_group', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('upload', 'SELECT, INSERT, DELETE');
CALL fence_by_health_system('job', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('scenario', 'SELECT, INSERT, UPDATE (name)');
CALL fence_by_health_system('proposal', 'SELECT, INSERT, UPDATE (status, in_force_from, in_force_until)');

-- Evidence is append-only: the app cannot change or remove it.
CALL fence_by_health_system('data_version', 'SELECT, INSERT');
CALL fence_by_health_system('daily_count', 'SELECT, INSERT');
CALL fence_by_health_system('dataset', 'SELECT, INSERT');
CALL fence_by_health_system('run', 'SELECT, INSERT');
CALL fence_by_health_system('run_result', 'SELECT, INSERT');
CALL fence_by_health_system('proposal_step', 'SELECT, INSERT');
CALL fence_by_health_system('audit_event', 'SELECT, INSERT');

-- Before a health system is chosen, a person can list the ones that they belong to.
CREATE POLICY own_memberships ON membership FOR SELECT USING (person_id = current_person());
CREATE POLICY joined ON health_system FOR SELECT
  USING (EXISTS (SELECT FROM membership WHERE health_system_id = id AND person_id = current_person()));

GRANT SELECT, INSERT, UPDATE, DELETE ON person, sign_in, pending_job, worker_heartbeat TO surgeplan_app;

-- At most one plan is in force for a patient group on any day.
CREATE EXTENSION IF NOT EXISTS btree_gist;
ALTER TABLE proposal ADD CONSTRAINT one_plan_in_force EXCLUDE USING gist (
  health_system_id WITH =, patient_group_id WITH =, daterange(in_force_from, in_force_until, '[]') WITH &&
) WHERE (in_force_from IS NOT NULL);
CREATE UNIQUE INDEX one_adopted_plan ON proposal (health_system_id, patient_group_id) WHERE status = 'adopted';

-- A foreign key would look the same version up for every row of an import. Versions are never removed, so once is enough.
CREATE FUNCTION require_data_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT DISTINCT health_system_id, patient_group_id, version FROM inserted
    EXCEPT SELECT health_system_id, patient_group_id, number FROM data_version
  ) THEN
    RAISE foreign_key_violation USING MESSAGE = 'A daily count names a data version that does not exist';
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER require_data_version AFTER INSERT ON daily_count REFERENCING NEW TABLE AS inserted
  FOR EACH STATEMENT EXECUTE FUNCTION require_data_version();
