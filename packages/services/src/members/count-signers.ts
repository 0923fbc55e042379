import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";

export interface Signers {
  /** Administrators other than whoever submits the plan. */
  joined: number;
  invited: number;
}

export async function loadSigners({ tx, platform }: Reading, submitterId: string | undefined): Promise<Signers> {
  const roles = { has: "administrator" } as const;
  return {
    joined: await tx.membership.count({ where: { roles, personId: { not: submitterId } } }),
    invited: await tx.invitation.count({ where: { roles, expiresAt: { gt: platform.now() } } }),
  };
}

/** Who could sign a plan that the person asking submits. */
export const countSigners = defineRead(
  { permission: "plan.read", input: z.undefined() },
  (reading): Promise<Signers> => loadSigners(reading, reading.actor.agent.id),
);
