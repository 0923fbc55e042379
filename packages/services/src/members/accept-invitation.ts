import { randomUUID } from "node:crypto";
import { BadInput, nameSchema, parseInput, Refusal, type Role } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import type { HealthSystem } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { findHealthSystem } from "../health-systems/directory.ts";
import type { Client } from "../identity/browser.ts";
import { agentOf, type Person, type SignedInPerson } from "../identity/memberships.ts";
import { assertGoodPassword } from "../identity/password-rules.ts";
import { hashPassword } from "../identity/passwords.ts";
import { startSignIn } from "../identity/sign-ins.ts";
import type { Platform } from "../platform.ts";

const SPENT = "This invitation has been used, cancelled or has expired. Ask for a new one.";

export interface InvitationLink {
  slug: string;
  token: string;
}

export interface OpenInvitation {
  id: string;
  healthSystem: HealthSystem;
  email: string;
  roles: Role[];
  hospitals: string[];
  inviterName: string;
  hasAccount: boolean;
  singleSignOn: "none" | "offered" | "required";
}

export async function findInvitation(platform: Platform, link: InvitationLink): Promise<OpenInvitation | undefined> {
  const healthSystem = await findHealthSystem(platform, link.slug);
  if (!healthSystem) return undefined;
  return inTransaction(platform, healthSystem.id, async ({ tx }): Promise<OpenInvitation | undefined> => {
    const invitation = await tx.invitation.findFirst({
      where: { tokenHash: sha256(link.token), expiresAt: { gt: platform.now() } },
      select: { id: true, email: true, roles: true, hospitals: true, inviterName: true },
    });
    if (!invitation) return undefined;
    const hasAccount = (await tx.person.count({ where: { email: invitation.email } })) > 0;
    const open = { ...invitation, healthSystem, hasAccount };
    if ((await tx.provider.count()) === 0) return { ...open, singleSignOn: "none" };
    const { requireSingleSignOn } = await tx.healthSystem.findFirstOrThrow();
    const required = requireSingleSignOn && !invitation.roles.includes("owner");
    return { ...open, singleSignOn: required ? "required" : "offered" };
  });
}

export async function requireInvitation(platform: Platform, link: InvitationLink): Promise<OpenInvitation> {
  const invitation = await findInvitation(platform, link);
  if (!invitation) throw new BadInput(SPENT);
  return invitation;
}

async function join({ tx, healthSystemId, record }: Change, invitation: OpenInvitation, person: Person): Promise<void> {
  const { id, roles, hospitals, inviterName } = invitation;
  const { count } = await tx.invitation.deleteMany({ where: { id } });
  if (count === 0) throw new BadInput(SPENT);
  await tx.membership.create({ data: { healthSystemId, personId: person.id, roles, hospitals } });
  record({
    kind: "member.joined",
    object: { id: person.id, name: person.email },
    after: { roles, hospitals, inviterName },
  });
}

/** An invitation never opens an account that exists: its holder must sign in to that first. */
export async function joinWithNewAccount(
  change: Change,
  invitation: OpenInvitation,
  person: Person & { passwordHash?: string },
): Promise<void> {
  const { count } = await change.tx.person.createMany({ data: person, skipDuplicates: true });
  if (count === 0) {
    throw new Refusal(
      "conflict",
      `${person.email} has an account. Sign in with its password, then open the invitation.`,
    );
  }
  await join(change, invitation, person);
}

/** Returns the id of their first sign-in. */
export async function acceptWithNewPassword(
  platform: Platform,
  link: InvitationLink,
  { name, password }: { name: string; password: string },
  client: Client = {},
): Promise<string> {
  const invitation = await requireInvitation(platform, link);
  const person = { id: randomUUID(), email: invitation.email, name: parseInput(nameSchema, name, "Your name") };
  await assertGoodPassword(password, person);
  const passwordHash = await hashPassword(password);
  await inChange(platform, invitation.healthSystem.id, agentOf(person), (change) =>
    joinWithNewAccount(change, invitation, { ...person, passwordHash }),
  );
  return startSignIn(platform, person, { method: "password", client });
}

export async function acceptAsSignedIn(
  platform: Platform,
  link: InvitationLink,
  person: SignedInPerson,
): Promise<void> {
  const invitation = await requireInvitation(platform, link);
  if (person.email !== invitation.email || person.onlyIn) {
    throw new Refusal("forbidden", `Sign in with the password of ${invitation.email} to accept this invitation.`);
  }
  await inChange(platform, invitation.healthSystem.id, agentOf(person), (change) => join(change, invitation, person));
}
