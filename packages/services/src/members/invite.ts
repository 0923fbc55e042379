import { formatList, parseInput, Refusal, ROLES, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { type HealthSystem, OPERATOR } from "../access/actor.ts";
import { DAY_MINUTES, minutesFromNow } from "../access/clock.ts";
import { type Change, inChange, takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { newToken } from "../identity/links.ts";
import { canMail, queueMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { linkTo } from "../settings.ts";
import { assertKnownHospitals, hospitalCodesSchema } from "./hospital-choice.ts";

const INVITATION_DAYS = 7;

export const rolesSchema = z
  .array(z.enum(ROLES))
  .min(1, "choose at least one")
  .transform((roles) => ROLES.filter((role) => roles.includes(role)));

export const invitationSchema = z.object({
  email: typedText(320)
    .toLowerCase()
    .pipe(z.email({ pattern: z.regexes.html5Email, error: "is not an email address" })),
  roles: rolesSchema,
  hospitals: hospitalCodesSchema.default([]),
});

/** Inviting the same address again replaces the earlier link. */
async function invite(
  change: Change,
  healthSystem: HealthSystem,
  { email, roles, hospitals }: z.output<typeof invitationSchema>,
): Promise<string> {
  const { tx, platform, agent, healthSystemId } = change;
  await takeAdvisoryLock(change, "members");
  if (await tx.membership.findFirst({ where: { person: { email } } })) {
    throw new Refusal("conflict", `${email} is a member already.`);
  }
  await assertKnownHospitals(change, hospitals);
  const inviter = { inviterId: agent.id, inviterName: agent.name };
  const { token, tokenHash } = newToken();
  const expiresAt = minutesFromNow(platform, INVITATION_DAYS * DAY_MINUTES);
  await tx.invitation.deleteMany({ where: { email } });
  const { id } = await tx.invitation.create({
    data: { healthSystemId, email, roles, hospitals, tokenHash, expiresAt, ...inviter },
  });
  const link = linkTo(platform.settings, `/invitation/${healthSystem.slug}/${token}`);
  const text = `${agent.name} has invited you to ${healthSystem.name} on Surgeplan, as ${formatList(roles)}.\n\n${link}\n\nThe link works once, within ${INVITATION_DAYS} days.\n`;
  await queueMail(change, { to: email, subject: `Join ${healthSystem.name} on Surgeplan`, text, about: id }, expiresAt);
  change.record({ kind: "member.invited", object: { id, name: email }, after: { roles, hospitals } });
  return link;
}

/** The link is handed back only when there is no mail server to send it. */
export const inviteMember = defineChange(
  { permission: "system.manage", input: invitationSchema },
  async (change, input): Promise<{ link: string | undefined }> => {
    const link = await invite(change, change.actor.healthSystem, input);
    return { link: canMail(change.platform) ? undefined : link };
  },
);

export function inviteAsOperator(platform: Platform, healthSystem: HealthSystem, input: unknown): Promise<string> {
  const invitation = parseInput(invitationSchema, input, "Not accepted");
  return inChange(platform, healthSystem.id, OPERATOR, (change) => invite(change, healthSystem, invitation));
}

export const cancelInvitation = defineChange(
  { permission: "system.manage", input: z.object({ id: z.uuid() }) },
  async ({ tx, record }, { id }): Promise<void> => {
    const { email } = found(await tx.invitation.findFirst({ where: { id } }), "invitation");
    await tx.invitation.deleteMany({ where: { id } });
    record({ kind: "invitation.cancelled", object: { id, name: email } });
  },
);
