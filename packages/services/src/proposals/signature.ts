import { Refusal } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { methodSchema } from "../identity/confirm-identity.ts";
import type { SolvedRun } from "../plans/find-run.ts";

export const MEANINGS = {
  approved: "I have reviewed this plan and its inputs, and I approve it.",
  rejected: "I have reviewed this plan and its inputs, and I reject it.",
  ended: "I take this plan out of force, from today.",
} as const;

/** Its step gives the name and the time. */
export const signatureSchema = z.object({
  meaning: z.string(),
  hash: z.string(),
  method: methodSchema,
  /** Codes of the receiving hospitals that it was given for. */
  hospitals: z.array(z.string()),
});
export type Signed = z.output<typeof signatureSchema>;

/** What a signature is bound to: the plan and its inputs. */
export function signedHash({ planHash, problemHash }: Pick<SolvedRun, "planHash" | "problemHash">): string {
  return sha256(canonicalJson({ planHash, problemHash }));
}

/** Nobody signs or adopts a plan that is not the one that was solved. */
export async function assertUnaltered({ tx }: Reading, run: SolvedRun): Promise<void> {
  const intact = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM run_result r JOIN audit_event e ON e.object_id = ${run.id} AND e.kind = 'plan.solved'
    WHERE r.run_id = ${run.id}::uuid
      AND (plan_hash, problem_hash) = (e.after->>'planHash', e.after->>'problemHash')
      AND plan_hash = encode(sha256(convert_to(plan, 'UTF8')), 'hex')
      AND problem_hash = encode(sha256(convert_to(problem, 'UTF8')), 'hex')
      AND e.after->>'findingsHash' = encode(sha256(convert_to(findings, 'UTF8')), 'hex')`;
  if (intact.length === 0) {
    throw new Refusal("forbidden", "This plan or its input was altered after it was made. Tell your auditor.");
  }
}
