import type { Prisma } from "@surgeplan/db";
import type { Actor } from "../access/actor.ts";
import type { Change } from "../access/transaction.ts";
import { queueMail } from "../mail/outbox.ts";
import type { SolvedRun } from "../plans/find-run.ts";
import { linkTo } from "../settings.ts";

/** Those who must know what is in force. */
export const AFFECTED: Prisma.MembershipWhereInput = { roles: { hasSome: ["planner", "administrator", "viewer"] } };
export const SIGNERS: Prisma.MembershipWhereInput = { roles: { has: "administrator" } };

/** What a mail is about, and its page. */
export interface Named {
  name: string;
  page: string;
}

export function planNamed({ id, name }: SolvedRun): Named {
  return { name, page: `approvals/${id}` };
}

/** Mails the members in `whom`, but never the person who acted. `did` follows that person's name. */
export async function tell(
  change: Change & { actor: Actor },
  whom: Prisma.MembershipWhereInput,
  { name, page }: Named,
  { subject, did, note }: { subject: string; did: string; note?: string },
): Promise<void> {
  const { tx, platform, agent, actor } = change;
  const link = linkTo(platform.settings, `/s/${actor.healthSystem.slug}/${page}`);
  const text = [`${agent.name} ${did} "${name}" in ${actor.healthSystem.name}.`, note, link].filter(Boolean);
  const members = await tx.membership.findMany({
    where: { AND: [whom, { personId: { not: agent.id } }] },
    select: { person: { select: { email: true } } },
  });
  for (const { person } of members) {
    await queueMail(change, { to: person.email, subject: `${subject}: ${name}`, text: `${text.join("\n\n")}\n` });
  }
}
