import { Refusal } from "@surgeplan/domain";
import { queueMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { type AccountChange, inAccountChange } from "./account-change.ts";
import { checkProof } from "./confirm-identity.ts";
import type { Person, SignedInPerson } from "./memberships.ts";
import { assertGoodPassword } from "./password-rules.ts";
import { hashPassword } from "./passwords.ts";
import { endSignIns } from "./sign-ins.ts";

/** A provider speaks for one health system, so it cannot change an account that others rely on too. */
export async function assertAccountHolder(platform: Platform, person: SignedInPerson, password: string): Promise<void> {
  if (person.onlyIn) throw new Refusal("forbidden", "Sign in with your password to change this.");
  await checkProof(platform, person.id, { password });
}

/** Ends every other sign-in, and tells the person in case it was not them. */
export async function afterNewCredentials(
  change: AccountChange,
  person: Person & { signInId?: string },
  what: string,
): Promise<void> {
  await endSignIns(change, { personId: person.id, id: { not: person.signInId } });
  await change.tx.passwordReset.deleteMany({ where: { personId: person.id } });
  await queueMail(change, {
    to: person.email,
    subject: `Your Surgeplan ${what}`,
    text: `Your Surgeplan ${what}.\n\nIf you did not expect this, reset your password and tell your health system's owner at once.\n`,
  });
}

export async function storePassword(change: AccountChange, person: Person, passwordHash: string): Promise<void> {
  await change.tx.person.update({ where: { id: person.id }, data: { passwordHash } });
  await afterNewCredentials(change, person, "password was changed");
  change.record("password.changed");
}

export async function changePassword(
  platform: Platform,
  person: SignedInPerson,
  { current, password }: { current: string; password: string },
): Promise<void> {
  await assertAccountHolder(platform, person, current);
  await assertGoodPassword(password, person);
  const passwordHash = await hashPassword(password);
  await inAccountChange(platform, person, (change) => storePassword(change, person, passwordHash));
}
