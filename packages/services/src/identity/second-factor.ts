import { BadInput, Refusal } from "@surgeplan/domain";
import { Secret, TOTP } from "otpauth";
import { z } from "zod";
import { defineVoucher } from "../keyring/vouchers.ts";
import type { Platform } from "../platform.ts";
import { afterNewCredentials, assertAccountHolder } from "./account.ts";
import { type AccountChange, inAccountChange } from "./account-change.ts";
import { checkProof } from "./confirm-identity.ts";
import type { Person, SignedInPerson } from "./memberships.ts";
import { codeSecretPurpose, newRecoveryCodes, stepOfCode } from "./one-time-codes.ts";

export interface Enrolment {
  secret: string;
  /** For a QR code. */
  address: string;
  voucher: string;
}

const enrolment = defineVoucher("enrolment", 30, z.object({ signInId: z.string(), secret: z.string() }));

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
