-- CreateTable
CREATE TABLE "recorded_action" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "hospital" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "done" BOOLEAN NOT NULL,
    "patients" INTEGER,
    "note" TEXT,
    "recorded_by" TEXT NOT NULL,
    "recorded_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "recorded_action_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "routine" (
    "health_system_id" UUID NOT NULL,
    "patient_group_id" UUID NOT NULL,
    "forecast" BOOLEAN NOT NULL,
    "replan" BOOLEAN NOT NULL,

    CONSTRAINT "routine_pkey" PRIMARY KEY ("health_system_id","patient_group_id")
);

-- CreateIndex
CREATE INDEX "recorded_action_health_system_id_run_id_idx" ON "recorded_action"("health_system_id", "run_id");

-- AddForeignKey
ALTER TABLE "recorded_action" ADD CONSTRAINT "recorded_action_health_system_id_run_id_fkey" FOREIGN KEY ("health_system_id", "run_id") REFERENCES "run"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE routine ADD FOREIGN KEY (health_system_id, patient_group_id) REFERENCES patient_group (health_system_id, id);

CALL fence_by_health_system('recorded_action', 'SELECT, INSERT');
CALL fence_by_health_system('routine', 'SELECT, INSERT, UPDATE');
