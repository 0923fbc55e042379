import { randomBytes } from "node:crypto";
import type { Row } from "@surgeplan/db";
import { sha256 } from "@surgeplan/ledger";
import { Secret, TOTP } from "otpauth";
import type { Platform } from "../platform.ts";

const RECOVERY_CODES = 10;
const RECOVERY_CODE_BYTES = 15;
const STEP_MS = 30_000;

function bare(code: string): string {
  return code.replace(/[\s-]/g, "").toUpperCase();
}

export function codeSecretPurpose(personId: string): string {
  return `code secret of ${personId}`;
}

/** The RFC 6238 time step that `code` belongs to. A clock may be one step out. */
export function stepOfCode(secret: string, code: string, now: Date): number | undefined {
  if (!/^\d{6}$/.test(bare(code))) return undefined;
  const timestamp = now.getTime();
  const drift = new TOTP({ secret }).validate({ token: bare(code), timestamp, window: 1 });
  return drift === null ? undefined : Math.floor(timestamp / STEP_MS) + drift;
}

/** Each has 120 random bits, so a fast hash is enough to store it. */
export function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const codes = Array.from({ length: RECOVERY_CODES }, () =>
    Secret.fromHex(randomBytes(RECOVERY_CODE_BYTES).toString("hex")).base32.replace(/.{6}(?!$)/g, "$&-"),
  );
  return { codes, hashes: codes.map((code) => sha256(bare(code))) };
}

/** Accepts a code from their app or a recovery code. The update's own condition makes sure that it works once. */
export function spendCode({ db, keyring, now }: Platform, person: Row.Person, code: string): Promise<boolean> {
  const secret = person.codeSecret && keyring.open(codeSecretPurpose(person.id), person.codeSecret);
  const step = secret ? stepOfCode(secret, code, now()) : undefined;
  const hash = sha256(bare(code));
  return db.shared(async (tx) => {
    const changed = await (step === undefined
      ? tx.$executeRaw`
          UPDATE person SET recovery_code_hashes = array_remove(recovery_code_hashes, ${hash})
          WHERE id = ${person.id}::uuid AND ${hash} = ANY(recovery_code_hashes)`
      : tx.$executeRaw`UPDATE person SET last_code_step = ${step} WHERE id = ${person.id}::uuid AND last_code_step < ${step}`);
    return changed === 1;
  });
}
