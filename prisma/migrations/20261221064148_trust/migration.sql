-- DropIndex
DROP INDEX "audit_event_health_system_id_object_id_number_idx";

-- AlterTable
ALTER TABLE "proposal" ADD COLUMN     "approvers_needed" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "hospitals_needed" TEXT[];

-- AlterTable
ALTER TABLE "proposal_step" ADD COLUMN     "signature" JSONB;

-- AlterTable
ALTER TABLE "audit_event" ADD COLUMN     "hash" TEXT NOT NULL,
ADD COLUMN     "previous" TEXT;

-- AlterTable
ALTER TABLE "health_system" ADD COLUMN     "approvers" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "receivers_approve" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "require_second_factor" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "require_single_sign_on" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "person" ADD COLUMN     "code_secret" TEXT,
ADD COLUMN     "last_code_step" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "recovery_code_hashes" TEXT[];

-- AlterTable
ALTER TABLE "sign_in" ADD COLUMN     "browser" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "confirmed_at" TIMESTAMPTZ(3),
ADD COLUMN     "only_in" UUID;

-- AlterTable
ALTER TABLE "membership" ADD COLUMN     "signs_for" TEXT[];

-- CreateTable
CREATE TABLE "plan_comment" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "person_name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "plan_comment_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "audit_head" (
    "health_system_id" UUID NOT NULL,
    "size" INTEGER NOT NULL,
    "hash" TEXT,

    CONSTRAINT "audit_head_pkey" PRIMARY KEY ("health_system_id")
);

-- CreateTable
CREATE TABLE "audit_checkpoint" (
    "health_system_id" UUID NOT NULL,
    "size" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "peaks" BYTEA NOT NULL,
    "signed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "audit_checkpoint_pkey" PRIMARY KEY ("health_system_id","size","key")
);

-- CreateTable
CREATE TABLE "checkpoint_subscription" (
    "health_system_id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "every_days" INTEGER NOT NULL,
    "due_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "checkpoint_subscription_pkey" PRIMARY KEY ("health_system_id","person_id")
);

-- CreateTable
CREATE TABLE "directory_entry" (
    "slug" TEXT NOT NULL,
    "health_system_id" UUID NOT NULL,

    CONSTRAINT "directory_entry_pkey" PRIMARY KEY ("slug")
);

-- CreateTable
CREATE TABLE "invitation" (
    "health_system_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "roles" "role"[],
    "token_hash" TEXT NOT NULL,
    "inviter_id" TEXT NOT NULL,
    "inviter_name" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitation_pkey" PRIMARY KEY ("health_system_id","id")
);

-- CreateTable
CREATE TABLE "password_reset" (
    "person_id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "password_reset_pkey" PRIMARY KEY ("person_id")
);

-- CreateTable
CREATE TABLE "provider" (
    "health_system_id" UUID NOT NULL,
    "issuer" TEXT NOT NULL,
    "client_id" TEXT NOT NULL,
    "client_secret" TEXT NOT NULL,

    CONSTRAINT "provider_pkey" PRIMARY KEY ("health_system_id")
);

-- CreateTable
CREATE TABLE "provider_identity" (
    "health_system_id" UUID NOT NULL,
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "person_id" UUID NOT NULL,

    CONSTRAINT "provider_identity_pkey" PRIMARY KEY ("health_system_id","issuer","subject")
);

-- CreateTable
CREATE TABLE "throttle" (
    "key" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "ends_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "throttle_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "outgoing_mail" (
    "id" UUID NOT NULL,
    "message" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "outgoing_mail_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "plan_comment_health_system_id_run_id_idx" ON "plan_comment"("health_system_id", "run_id");

-- CreateIndex
CREATE UNIQUE INDEX "directory_entry_health_system_id_key" ON "directory_entry"("health_system_id");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_health_system_id_email_key" ON "invitation"("health_system_id", "email");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_health_system_id_token_hash_key" ON "invitation"("health_system_id", "token_hash");

-- CreateIndex
CREATE UNIQUE INDEX "password_reset_token_hash_key" ON "password_reset"("token_hash");

-- CreateIndex
CREATE UNIQUE INDEX "provider_identity_health_system_id_person_id_key" ON "provider_identity"("health_system_id", "person_id");

-- CreateIndex
CREATE INDEX "audit_event_health_system_id_at_number_idx" ON "audit_event"("health_system_id", "at", "number");

-- CreateIndex
CREATE INDEX "audit_event_health_system_id_object_id_at_number_idx" ON "audit_event"("health_system_id", "object_id", "at", "number");

-- CreateIndex
CREATE INDEX "audit_event_health_system_id_actor_id_at_number_idx" ON "audit_event"("health_system_id", "actor_id", "at", "number");

-- CreateIndex
CREATE INDEX "audit_event_health_system_id_kind_at_number_idx" ON "audit_event"("health_system_id", "kind", "at", "number");

-- AddForeignKey
ALTER TABLE "checkpoint_subscription" ADD CONSTRAINT "checkpoint_subscription_health_system_id_person_id_fkey" FOREIGN KEY ("health_system_id", "person_id") REFERENCES "membership"("health_system_id", "person_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "password_reset" ADD CONSTRAINT "password_reset_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "person"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "provider_identity" ADD CONSTRAINT "provider_identity_health_system_id_person_id_fkey" FOREIGN KEY ("health_system_id", "person_id") REFERENCES "membership"("health_system_id", "person_id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE plan_comment ADD FOREIGN KEY (health_system_id, run_id) REFERENCES run_result (health_system_id, run_id);

CALL fence_by_health_system('audit_head', 'SELECT, INSERT, UPDATE');
CALL fence_by_health_system('checkpoint_subscription', 'SELECT, INSERT, UPDATE, DELETE');
CALL fence_by_health_system('invitation', 'SELECT, INSERT, DELETE');
CALL fence_by_health_system('provider', 'SELECT, INSERT, UPDATE, DELETE');
CALL fence_by_health_system('provider_identity', 'SELECT, INSERT, DELETE');

-- Evidence is append-only.
CALL fence_by_health_system('audit_checkpoint', 'SELECT, INSERT');
CALL fence_by_health_system('plan_comment', 'SELECT, INSERT');

GRANT SELECT, INSERT ON directory_entry TO surgeplan_app;
GRANT SELECT, INSERT, UPDATE, DELETE ON password_reset, throttle, outgoing_mail TO surgeplan_app;

-- Nobody's signature counts twice.
CREATE UNIQUE INDEX one_approval_each ON proposal_step (health_system_id, run_id, person_id) WHERE status = 'approved';
