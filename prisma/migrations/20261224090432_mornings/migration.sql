-- CreateEnum
CREATE TYPE "authority_status" AS ENUM ('draft', 'submitted', 'rejected', 'withdrawn', 'adopted', 'superseded', 'ended');

-- CreateEnum
CREATE TYPE "transfer_status" AS ENUM ('asked', 'accepted', 'declined', 'cancelled', 'arrived');

-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('waiting', 'sent', 'failed');

-- AlterEnum
ALTER TYPE "proposal_status" ADD VALUE 'ended';

-- AlterTable
ALTER TABLE "membership" ADD COLUMN     "hospitals" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "invitation" ADD COLUMN     "hospitals" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "authority" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "terms" TEXT NOT NULL,
    "terms_hash" TEXT NOT NULL,
    "amends_id" UUID,
    "status" "authority_status" NOT NULL,
    "drafted_by" TEXT NOT NULL,
    "drafted_at" TIMESTAMPTZ(3) NOT NULL,
    "submitter_id" UUID,
    "approvers_needed" INTEGER NOT NULL DEFAULT 1,
    "hospitals_needed" TEXT[],
    "in_force_from" DATE,
    "in_force_until" DATE,

    CONSTRAINT "authority_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "authority_step" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "authority_id" UUID NOT NULL,
    "status" "proposal_status" NOT NULL,
    "person_id" UUID NOT NULL,
    "person_name" TEXT NOT NULL,
    "reason" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "signature" JSONB,

    CONSTRAINT "authority_step_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "advice" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "authority_id" UUID NOT NULL,
    "data_version" INTEGER NOT NULL,
    "inputs" TEXT NOT NULL,
    "inputs_hash" TEXT NOT NULL,
    "advice" TEXT NOT NULL,
    "advice_hash" TEXT NOT NULL,
    "issued_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "advice_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "unit_report" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "hospital" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "done" BOOLEAN NOT NULL,
    "reason" TEXT,
    "until" DATE,
    "data_version" INTEGER NOT NULL,
    "recorded_by" TEXT NOT NULL,
    "recorded_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "unit_report_pkey" PRIMARY KEY ("health_system_id","patient_group_id","number")
);

-- CreateTable
CREATE TABLE "staffing" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "hospital" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "unstaffed_beds" INTEGER NOT NULL,

    CONSTRAINT "staffing_pkey" PRIMARY KEY ("health_system_id","patient_group_id","hospital","date")
);

-- CreateTable
CREATE TABLE "transfer" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "sender" TEXT NOT NULL,
    "receiver" TEXT NOT NULL,
    "asked" INTEGER NOT NULL,
    "accepted" INTEGER NOT NULL DEFAULT 0,
    "arrived" INTEGER NOT NULL DEFAULT 0,
    "status" "transfer_status" NOT NULL,
    "reason" TEXT,
    "asked_by" TEXT NOT NULL,
    "asked_at" TIMESTAMPTZ(3) NOT NULL,
    "changed_by" TEXT NOT NULL,
    "changed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "transfer_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "morning_settings" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "settings" JSONB NOT NULL,

    CONSTRAINT "morning_settings_pkey" PRIMARY KEY ("health_system_id","patient_group_id")
);

-- CreateTable
CREATE TABLE "screen" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "screen_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "alert" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "lines" TEXT[],
    "page" TEXT NOT NULL,
    "raised_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "alert_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "alert_cause" (
    "health_system_id" UUID NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "alert_cause_pkey" PRIMARY KEY ("health_system_id","key")
);

-- CreateTable
CREATE TABLE "webhook" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "rests_until" TIMESTAMPTZ(3) NOT NULL,
    "removed_at" TIMESTAMPTZ(3),

    CONSTRAINT "webhook_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "delivery" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "alert_id" UUID NOT NULL,
    "webhook_id" UUID,
    "recipient" TEXT NOT NULL,
    "lines" TEXT[],
    "status" "delivery_status" NOT NULL DEFAULT 'waiting',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failure" TEXT,

    CONSTRAINT "delivery_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "pending_delivery" (
    "delivery_id" UUID NOT NULL,
    "health_system_id" UUID NOT NULL,
    "due_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "pending_delivery_pkey" PRIMARY KEY ("delivery_id")
);

-- CreateIndex
CREATE INDEX "authority_health_system_id_patient_group_id_idx" ON "authority"("health_system_id", "patient_group_id");

-- CreateIndex
CREATE INDEX "authority_step_health_system_id_authority_id_idx" ON "authority_step"("health_system_id", "authority_id");

-- CreateIndex
CREATE UNIQUE INDEX "advice_health_system_id_patient_group_id_date_version_key" ON "advice"("health_system_id", "patient_group_id", "date", "version");

-- CreateIndex
CREATE INDEX "transfer_health_system_id_patient_group_id_date_idx" ON "transfer"("health_system_id", "patient_group_id", "date");

-- CreateIndex
CREATE UNIQUE INDEX "screen_health_system_id_token_hash_key" ON "screen"("health_system_id", "token_hash");

-- CreateIndex
CREATE INDEX "alert_health_system_id_raised_at_idx" ON "alert"("health_system_id", "raised_at");

-- CreateIndex
CREATE INDEX "delivery_health_system_id_alert_id_idx" ON "delivery"("health_system_id", "alert_id");

-- AddForeignKey
ALTER TABLE "authority_step" ADD CONSTRAINT "authority_step_health_system_id_authority_id_fkey" FOREIGN KEY ("health_system_id", "authority_id") REFERENCES "authority"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "delivery" ADD CONSTRAINT "delivery_health_system_id_alert_id_fkey" FOREIGN KEY ("health_system_id", "alert_id") REFERENCES "alert"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "delivery" ADD CONSTRAINT "delivery_health_system_id_webhook_id_fkey" FOREIGN KEY ("health_system_id", "webhook_id") REFERENCES "webhook"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE hospital ADD COLUMN archived BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE scenario ADD COLUMN archived BOOLEAN NOT NULL DEFAULT false;
GRANT UPDATE (archived) ON scenario TO surgeplan_app;

ALTER TABLE authority
  ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id),
  ADD FOREIGN KEY (health_system_id, amends_id) REFERENCES authority (health_system_id, id);
ALTER TABLE advice
  ADD FOREIGN KEY (health_system_id, authority_id) REFERENCES authority (health_system_id, id),
  ADD FOREIGN KEY (health_system_id, patient_group_id, data_version) REFERENCES data_version (health_system_id, patient_group_id, number);
ALTER TABLE unit_report
  ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id),
  ADD FOREIGN KEY (health_system_id, hospital) REFERENCES hospital (health_system_id, code);
ALTER TABLE staffing
  ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id),
  ADD FOREIGN KEY (health_system_id, hospital) REFERENCES hospital (health_system_id, code);
ALTER TABLE transfer
  ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id),
  ADD FOREIGN KEY (health_system_id, sender) REFERENCES hospital (health_system_id, code),
  ADD FOREIGN KEY (health_system_id, receiver) REFERENCES hospital (health_system_id, code),
  ADD CHECK (sender <> receiver AND 0 <= arrived AND arrived <= accepted AND accepted <= asked);
ALTER TABLE morning_settings ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id);
ALTER TABLE screen ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id);
ALTER TABLE alert ADD FOREIGN KEY (health_system_id) REFERENCES health_system (id);
ALTER TABLE alert_cause ADD FOREIGN KEY (health_system_id) REFERENCES health_system (id);
ALTER TABLE webhook ADD FOREIGN KEY (health_system_id) REFERENCES health_system (id);

CALL fence_by_health_system('authority',
  'SELECT, INSERT, UPDATE (status, submitter_id, approvers_needed, hospitals_needed, in_force_from, in_force_until)');
CALL fence_by_health_system('staffing', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('transfer', 'SELECT, INSERT, UPDATE (accepted, arrived, status, reason, changed_by, changed_at)');
CALL fence_by_health_system('morning_settings', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('screen', 'SELECT, INSERT, UPDATE (revoked_at)');
CALL fence_by_health_system('alert', 'SELECT, INSERT');
CALL fence_by_health_system('alert_cause', 'SELECT, INSERT');
CALL fence_by_health_system('webhook', 'SELECT, INSERT, UPDATE (target, rests_until, removed_at)');
CALL fence_by_health_system('delivery', 'SELECT, INSERT, UPDATE (status, attempts, failure)');

-- Evidence is append-only.
CALL fence_by_health_system('authority_step', 'SELECT, INSERT');
CALL fence_by_health_system('advice', 'SELECT, INSERT');
CALL fence_by_health_system('unit_report', 'SELECT, INSERT');

GRANT SELECT, INSERT, UPDATE, DELETE ON pending_delivery TO surgeplan_app;

-- Nobody's signature counts twice.
CREATE UNIQUE INDEX one_authority_approval_each ON authority_step (health_system_id, authority_id, person_id)
  WHERE status = 'approved';

-- At most one authority is in force for a patient group on any day, and none beside a plan.
ALTER TABLE authority ADD CONSTRAINT one_authority_in_force EXCLUDE USING gist (
  health_system_id WITH =, patient_group_id WITH =, daterange(in_force_from, in_force_until, '[]') WITH &&
) WHERE (in_force_from IS NOT NULL);

CREATE FUNCTION forbid_plan_beside_authority() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- The lock that adopting holds already. It keeps two writers from each missing the other's row.
  PERFORM pg_advisory_xact_lock(hashtextextended(NEW.health_system_id || '/adoption/' || NEW.patient_group_id, 0));
  IF EXISTS (
    SELECT FROM proposal p JOIN authority a USING (health_system_id, patient_group_id)
    WHERE health_system_id = NEW.health_system_id AND patient_group_id = NEW.patient_group_id
      AND p.in_force_from <= a.in_force_until AND a.in_force_from <= p.in_force_until
  ) THEN
    RAISE exclusion_violation USING MESSAGE = 'A plan and an authority would be in force on the same day';
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER forbid_plan_beside_authority AFTER INSERT OR UPDATE OF in_force_from, in_force_until ON authority
  FOR EACH ROW WHEN (NEW.in_force_from IS NOT NULL) EXECUTE FUNCTION forbid_plan_beside_authority();
CREATE TRIGGER forbid_plan_beside_authority AFTER INSERT OR UPDATE OF in_force_from, in_force_until ON proposal
  FOR EACH ROW WHEN (NEW.in_force_from IS NOT NULL) EXECUTE FUNCTION forbid_plan_beside_authority();
