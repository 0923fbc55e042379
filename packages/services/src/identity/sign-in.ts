import type { Row } from "@surgeplan/db";
import { Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { STRANGER } from "../access/actor.ts";
import type { Platform } from "../platform.ts";
import { inAccountChange } from "./account-change.ts";
import type { Client } from "./browser.ts";
import type { Person } from "./memberships.ts";
import { spendCode } from "./one-time-codes.ts";
import { passwordMatches } from "./passwords.ts";
import { storeSignIn } from "./sign-ins.ts";
import { type Allowance, evenPace, refundAttempt, spendAttempt } from "./throttle.ts";

const credentialsSchema = z.object({
  email: typedText(320).toLowerCase(),
  password: z.string().max(1024),
  code: z.string().max(100).optional(),
});

/** The password was right, but the person has a second factor. */
export class CodeNeeded extends Refusal {
  constructor(message: string) {
    super("signed-out", message);
  }
}

/** The tight limit is for one address, so that a stranger's guesses elsewhere do not soon lock the person out. */
function guessesAt(email: string, { address }: Client): Allowance[] {
  return [
    { of: ["sign-in", email, address ?? ""], attempts: 10 },
    { of: ["sign-in", email], attempts: 50 },
    ...(address ? [{ of: ["sign-in from", address], attempts: 200 }] : []),
  ];
}

function recordFailure(platform: Platform, person: Person, why: string): Promise<void> {
  return inAccountChange(platform, person, async ({ record }) => record("person.sign-in-failed", { why }), STRANGER);
}

async function checkCode(platform: Platform, person: Row.Person, code: string | undefined): Promise<void> {
  if (!code) throw new CodeNeeded("Enter the code from your authenticator app.");
  // Whoever is here knows the password, so their guesses count as one wherever they come from.
  const guesses = [{ of: ["code", person.id], attempts: 10 }];
  await spendAttempt(platform, guesses);
  if (!(await spendCode(platform, person, code))) {
    await recordFailure(platform, person, "wrong code");
    throw new CodeNeeded("That code is wrong or has been used. Wait for the next one.");
  }
  await refundAttempt(platform, guesses);
}

/**
 * New credentials end every sign-in, and must end one that was being checked against the old ones too. The lock puts
 * the two in order: either this finds the credentials changed, or the change finds this sign-in.
 */
function signInAsChecked(platform: Platform, person: Row.Person, client: Client): Promise<string | undefined> {
  const { id, passwordHash, codeSecret } = person;
  return inAccountChange(platform, person, async (change) => {
    const unchanged = await change.tx.$executeRaw`
      SELECT FROM person WHERE id = ${id}::uuid AND password_hash = ${passwordHash}
        AND code_secret IS NOT DISTINCT FROM ${codeSecret} FOR SHARE`;
    if (unchanged === 0) return undefined;
    return storeSignIn(change, id, { method: codeSecret ? "password and code" : "password", client });
  });
}

/** Returns the id of a new sign-in, or nothing if the email and password do not match. */
export async function signInWithPassword(
  platform: Platform,
  credentials: unknown,
  client: Client = {},
): Promise<string | undefined> {
  const { data } = credentialsSchema.safeParse(credentials);
  if (!data) return undefined;
  const { email, password, code } = data;
  const guesses = guessesAt(email, client);
  await spendAttempt(platform, guesses);
  const pace = evenPace();
  const person = await platform.db.shared((tx) => tx.person.findUnique({ where: { email } }));
  if (!(await passwordMatches(person?.passwordHash, password)) || !person) {
    if (person) await recordFailure(platform, person, "wrong password");
    await pace;
    return undefined;
  }
  await refundAttempt(platform, guesses);
  if (person.codeSecret) await checkCode(platform, person, code);
  return signInAsChecked(platform, person, client);
}
