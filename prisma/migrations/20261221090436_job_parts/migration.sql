-- AlterTable
ALTER TABLE "job" ADD COLUMN     "handed_back" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "whole_id" UUID;

-- CreateIndex
CREATE INDEX "job_health_system_id_whole_id_idx" ON "job"("health_system_id", "whole_id");

-- AddForeignKey
ALTER TABLE "job" ADD CONSTRAINT "job_health_system_id_whole_id_fkey" FOREIGN KEY ("health_system_id", "whole_id") REFERENCES "job"("health_system_id", "id") ON DELETE RESTRICT ON UPDATE CASCADE;
