import { may, typedText } from "@surgeplan/domain";
import type { Actor } from "../access/actor.ts";
import { type Change, inChange, inTransaction, type Reading } from "../access/transaction.ts";
import {
  isConfirmed,
  type Method,
  methodOfProof,
  type Proof,
  spendConfirmation,
} from "../identity/confirm-identity.ts";
import { holdRole } from "./move-proposal.ts";

export const endReasonSchema = typedText(2000).min(1, "taking it out of force needs a reason");

/** How the person asking would confirm a signature. */
export type ConfirmWith = "password" | "password-or-code" | "provider" | "confirmed";

export interface Signing extends Change {
  actor: Actor;
  method: Method;
  /** Codes of the hospitals that the signer signs for. */
  signsFor: string[];
}

interface Stages {
  /** Refuses whatever can be refused beforehand, so that a one-time code is not spent for nothing. */
  check(reading: Reading): Promise<unknown>;
  sign(signing: Signing): Promise<void>;
}

/** Has the signer prove who they are, then signs in one transaction, in which they still hold the role. */
export async function withSignature(actor: Actor, proof: Proof, { check, sign }: Stages): Promise<void> {
  const { platform, healthSystem, agent } = actor;
  await inTransaction(platform, healthSystem.id, check);
  const method = await methodOfProof(actor, proof);
  await inChange(platform, healthSystem.id, agent, async (change) => {
    const { signsFor } = await holdRole(change, "plan.decide");
    await sign({ ...change, actor, method, signsFor });
    if (actor.providerSignInId && method === "single-sign-on") await spendConfirmation(change, actor.providerSignInId);
  });
}

export async function howToConfirm(reading: Reading, { agent, roles, providerSignInId }: Actor): Promise<ConfirmWith> {
  if (providerSignInId) return (await isConfirmed(reading, providerSignInId)) ? "confirmed" : "provider";
  if (agent.type !== "person" || !may(roles, "plan.decide")) return "password";
  const hasCodes = await reading.tx.person.count({ where: { id: agent.id, codeSecret: { not: null } } });
  return hasCodes ? "password-or-code" : "password";
}
