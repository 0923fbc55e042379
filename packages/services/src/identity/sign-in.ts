import { Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { STRANGER } from "../access/actor.ts";
import type { Platform } from "../platform.ts";
import { inAccountChange } from "./account-change.ts";
import type { Client } from "./browser.ts";
import type { Person } from "./memberships.ts";
import { spendCode } from "./one-time-codes.ts";
import { passwordMatches } from "./passwords.ts";
import { startSignIn } from "./sign-ins.ts";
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
  if (person.codeSecret) {
    // Whoever is here knows the password, so their guesses count as one wherever they come from.
    const codeGuesses = [{ of: ["code", person.id], attempts: 10 }];
    await refundAttempt(platform, guesses);
    if (!code) throw new CodeNeeded("Enter the code from your authenticator app.");
    await spendAttempt(platform, codeGuesses);
    if (!(await spendCode(platform, person, code))) {
      await recordFailure(platform, person, "wrong code");
      throw new CodeNeeded("That code is wrong or has been used. Wait for the next one.");
    }
    await refundAttempt(platform, codeGuesses);
    return startSignIn(platform, person, { method: "password and code", client });
  }
  await refundAttempt(platform, guesses);
  return startSignIn(platform, person, { method: "password", client });
}
