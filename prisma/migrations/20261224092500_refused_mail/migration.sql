-- AlterTable
ALTER TABLE "outgoing_mail" ADD COLUMN "about" UUID,
ADD COLUMN "failure" TEXT,
ADD COLUMN "refused" BOOLEAN NOT NULL DEFAULT false;
