import { Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { minutesFromNow } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import { spendCode } from "./one-time-codes.ts";
import { passwordMatches } from "./passwords.ts";
import { refundAttempt, spendAttempt } from "./throttle.ts";

/** How long a fresh check by the provider stays good for a signature. */
const CONFIRMATION_MINUTES = 5;

export const proofSchema = z.object({
  password: z.string().max(1024).optional(),
  code: z.string().max(100).optional(),
});
export type Proof = z.output<typeof proofSchema>;

export const methodSchema = z.enum(["password", "code", "single-sign-on"]);
export type Method = z.output<typeof methodSchema>;

/** Asks someone who is signed in for their password or a code again. Must not run inside a transaction. */
export async function checkProof(platform: Platform, personId: string, { password, code }: Proof): Promise<Method> {
  if (!password && !code) throw new Refusal("forbidden", "Enter your password to confirm that it is you.");
  const guesses = [{ of: ["proof", personId], attempts: 10 }];
  await spendAttempt(platform, guesses);
  const person = await platform.db.shared((tx) => tx.person.findUniqueOrThrow({ where: { id: personId } }));
  const right = await (code ? spendCode(platform, person, code) : passwordMatches(person.passwordHash, password ?? ""));
  if (!right) throw new Refusal("forbidden", code ? "That code is wrong or has been used." : "That password is wrong.");
  await refundAttempt(platform, guesses);
  return code ? "code" : "password";
}

function freshlyConfirmed(platform: Platform, id: string): { id: string; confirmedAt: { gt: Date } } {
  return { id, confirmedAt: { gt: minutesFromNow(platform, -CONFIRMATION_MINUTES) } };
}

export async function isConfirmed({ tx, platform }: Reading, signInId: string): Promise<boolean> {
  return (await tx.signIn.count({ where: freshlyConfirmed(platform, signInId) })) === 1;
}

/** One fresh sign-in is good for one signature. It is spent in the signature's transaction, so a refusal keeps it. */
export async function spendConfirmation({ tx, platform }: Reading, signInId: string): Promise<void> {
  const where = freshlyConfirmed(platform, signInId);
  const { count } = await tx.signIn.updateMany({ where, data: { confirmedAt: null } });
  if (count === 0) throw new Refusal("forbidden", "Sign in again with your provider to confirm that it is you.");
}

/** Someone who came by single sign-on may give a password or code too, because not every provider can check afresh. */
export function methodOfProof(actor: Actor, proof: Proof): Promise<Method> {
  if (actor.providerSignInId && !proof.password && !proof.code) return Promise.resolve("single-sign-on");
  return checkProof(actor.platform, actor.agent.id, proof);
}
