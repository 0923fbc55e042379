import { Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { callbackAddress } from "../single-sign-on/provider.ts";

const approvalRuleSchema = z.object({ approvers: z.int().min(1).max(10), receiversApprove: z.boolean() });
export type ApprovalRule = z.output<typeof approvalRuleSchema>;

const signInRulesSchema = z.object({ requireSecondFactor: z.boolean(), requireSingleSignOn: z.boolean() });
export type SignInRules = z.output<typeof signInRulesSchema>;

export interface Rules {
  approval: ApprovalRule;
  signIn: SignInRules;
  provider: { issuer: string; clientId: string } | null;
  /** To register with the provider. */
  redirectUri: string;
}

export function loadApprovalRule({ tx }: Reading): Promise<ApprovalRule> {
  return tx.healthSystem.findFirstOrThrow({ select: { approvers: true, receiversApprove: true } });
}

function loadSignInRules({ tx }: Reading): Promise<SignInRules> {
  return tx.healthSystem.findFirstOrThrow({ select: { requireSecondFactor: true, requireSingleSignOn: true } });
}

export const getRules = defineRead(
  { permission: "system.manage", input: z.undefined() },
  async (reading): Promise<Rules> => ({
    approval: await loadApprovalRule(reading),
    signIn: await loadSignInRules(reading),
    provider: await reading.tx.provider.findFirst({ select: { issuer: true, clientId: true } }),
    redirectUri: callbackAddress(reading.platform, reading.actor.healthSystem),
  }),
);

export const setApprovalRule = defineChange(
  { permission: "system.manage", input: approvalRuleSchema },
  async (change, rule): Promise<void> => {
    const before = await loadApprovalRule(change);
    await change.tx.healthSystem.updateMany({ data: rule });
    change.record({ kind: "approval-rule.changed", object: change.actor.healthSystem, before, after: rule });
  },
);

export const setSignInRules = defineChange(
  { permission: "system.manage", input: signInRulesSchema },
  async (change, rules): Promise<void> => {
    if (rules.requireSingleSignOn && (await change.tx.provider.count()) === 0) {
      throw new Refusal("conflict", "Set up a provider before you require single sign-on.");
    }
    const before = await loadSignInRules(change);
    await change.tx.healthSystem.updateMany({ data: rules });
    change.record({ kind: "sign-in-rules.changed", object: change.actor.healthSystem, before, after: rules });
  },
);
