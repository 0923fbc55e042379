import { ADVICE_KINDS } from "./advice.ts";
import { DATA_KINDS } from "./data.ts";
import { PLANNING_KINDS } from "./planning.ts";
import { TRUST_KINDS } from "./trust.ts";

/** Every kind of audit event: the type of thing that it is about, and how to say it after the actor's name. */
export const AUDIT_KINDS = {
  ...TRUST_KINDS,
  ...DATA_KINDS,
  ...PLANNING_KINDS,
  ...ADVICE_KINDS,
} as const satisfies Record<string, { object: string; says: string }>;
export type AuditKind = keyof typeof AUDIT_KINDS;

export function isAuditKind(kind: string): kind is AuditKind {
  return Object.hasOwn(AUDIT_KINDS, kind);
}
