import { BadInput, Refusal } from "@surgeplan/domain";
import { Secret, TOTP } from "otpauth";
import { z } from "zod";
import { defineVoucher } from "../keyring/vouchers.ts";
import { queueMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { type AccountChange, inAccountChange } from "./account-change.ts";
import { checkProof } from "./confirm-identity.ts";
import type { Person, SignedInPerson } from "./memberships.ts";
import { codeSecretPurpose, newRecoveryCodes, stepOfCode } from "./one-time-codes.ts";
import { assertGoodPassword } from "./password-rules.ts";
import { hashPassword } from "./passwords.ts";
import { endSignIns } from "./sign-ins.ts";

export interface Enrolment {
  secret: string;
  /** For a QR code. */
  address: string;
  voucher: string;
}

const enrolment = defineVoucher("enrolment", 30, z.object({ signInId: z.string(), secret: z.string() }));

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

/** Nothing is stored until a code shows that their app has the secret. */
export async function beginSecondFactor(
  platform: Platform,
  person: SignedInPerson,
  password: string,
): Promise<Enrolment> {
  await assertAccountHolder(platform, person, password);
  const secret = new Secret({ size: 20 }).base32;
  return {
    secret,
    address: new TOTP({ issuer: "Surgeplan", label: person.email, secret }).toString(),
    voucher: enrolment.issue(platform, { signInId: person.signInId, secret }),
  };
}

/** Returns the recovery codes, which are never shown again. */
export async function addSecondFactor(
  platform: Platform,
  person: SignedInPerson,
  { voucher, code }: { voucher: string; code: string },
): Promise<string[]> {
  const begun = enrolment.redeem(platform, voucher);
  if (begun?.signInId !== person.signInId) throw new BadInput("This took too long. Reload the page and start again.");
  const lastCodeStep = stepOfCode(begun.secret, code, platform.now());
  if (lastCodeStep === undefined) throw new BadInput("That code is wrong. Check that your phone's clock is right.");
  const { codes, hashes } = newRecoveryCodes();
  const codeSecret = platform.keyring.seal(codeSecretPurpose(person.id), begun.secret);
  await inAccountChange(platform, person, async (change) => {
    const { count } = await change.tx.person.updateMany({
      where: { id: person.id, codeSecret: null },
      data: { codeSecret, lastCodeStep, recoveryCodeHashes: hashes },
    });
    if (count === 0) throw new Refusal("conflict", "You have a second factor already. Remove it first.");
    await afterNewCredentials(change, person, "second factor was set up");
    change.record("second-factor.added");
  });
  return codes;
}

export async function clearSecondFactor(change: AccountChange, person: Person): Promise<void> {
  await change.tx.person.update({ where: { id: person.id }, data: { codeSecret: null, recoveryCodeHashes: [] } });
  await afterNewCredentials(change, person, "second factor was removed");
  change.record("second-factor.removed");
}

export async function removeSecondFactor(
  platform: Platform,
  person: SignedInPerson,
  { password, code }: { password: string; code: string },
): Promise<void> {
  if (!code) throw new BadInput("Enter a code from your app, or a recovery code.");
  await assertAccountHolder(platform, person, password);
  await checkProof(platform, person.id, { code });
  await inAccountChange(platform, person, (change) => clearSecondFactor(change, person));
}

export async function countRecoveryCodes({ db }: Platform, { id }: Person): Promise<number> {
  const person = await db.shared((tx) => tx.person.findUniqueOrThrow({ where: { id } }));
  return person.recoveryCodeHashes.length;
}
