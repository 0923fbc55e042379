import type { Prisma } from "@surgeplan/db";
import type { Actor } from "../access/actor.ts";
import type { Change } from "../access/transaction.ts";
import { queueMail } from "../mail/outbox.ts";
import type { SolvedRun } from "../plans/find-run.ts";
import { linkTo } from "../settings.ts";

/** Mails the members in `whom`, but never the person who acted. `did` follows that person's name. */
export async function tell(
  change: Change & { actor: Actor },
  whom: Prisma.MembershipWhereInput,
  run: SolvedRun,
  { subject, did, note }: { subject: string; did: string; note?: string },
): Promise<void> {
  const { tx, platform, agent, actor } = change;
  const link = linkTo(platform.settings, `/s/${actor.healthSystem.slug}/approvals/${run.id}`);
  const text = [`${agent.name} ${did} "${run.name}" in ${actor.healthSystem.name}.`, note, link].filter(Boolean);
  const members = await tx.membership.findMany({
    where: { AND: [whom, { personId: { not: agent.id } }] },
    select: { person: { select: { email: true } } },
  });
  for (const { person } of members) {
    await queueMail(change, { to: person.email, subject: `${subject}: ${run.name}`, text: `${text.join("\n\n")}\n` });
  }
}
