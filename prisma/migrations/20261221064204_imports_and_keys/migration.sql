-- CreateTable
CREATE TABLE "import_draft" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "stay_lengths" JSONB,
    "job_id" UUID NOT NULL,
    "review" TEXT,
    "reviewed" BYTEA,
    "created_by" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "import_draft_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "import_mapping" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "source" JSONB NOT NULL,
    "settings" JSONB NOT NULL,
    "used_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "import_mapping_pkey" PRIMARY KEY ("health_system_id","patient_group_id","key")
);

-- CreateTable
CREATE TABLE "api_key" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "ending" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "revoked_at" TIMESTAMPTZ(3),
    "last_used_at" TIMESTAMPTZ(3),
    "minute" INTEGER NOT NULL DEFAULT 0,
    "requests" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "api_key_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "api_key_health_system_id_sha256_key" ON "api_key"("health_system_id", "sha256");

ALTER TABLE import_draft ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group;
ALTER TABLE import_mapping ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group;
ALTER TABLE api_key ADD FOREIGN KEY (health_system_id) REFERENCES health_system;

CALL fence_by_health_system('import_draft', 'SELECT, INSERT, UPDATE (job_id, review, reviewed), DELETE');
CALL fence_by_health_system('import_mapping', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('api_key', 'SELECT, INSERT, UPDATE (revoked_at, last_used_at, minute, requests)');

-- The sweep may delete any health system's expired drafts, and still cannot read one.
CREATE POLICY expired ON import_draft FOR DELETE USING (current_health_system() IS NULL AND expires_at < now());

-- A file is stored only with its data version, so it is evidence too.
REVOKE DELETE ON upload FROM surgeplan_app;
