// The lines of a bundle, each of them canonical JSON. docs/audit.md describes the format.
import { z } from "zod";
import { canonicalJson } from "./canonical.ts";
import { type HashedEvent, logEventSchema } from "./event.ts";
import { keyChainSchema } from "./key-chain.ts";

export const BUNDLE_FORMAT = "surgeplan-audit/1";

/** An event of this kind gives `after.<role>Hash` for each role, and is followed by those documents. */
export const KIND_WITH_DOCUMENTS = "plan.solved";
export const DOCUMENT_ROLES = ["problem", "plan", "findings"] as const;
export type DocumentRole = (typeof DOCUMENT_ROLES)[number];

export const headerSchema = z.strictObject({
  type: z.literal("header"),
  format: z.literal(BUNDLE_FORMAT),
  origin: z.string(),
  events: z.int().positive(),
  keys: keyChainSchema,
});
export type Header = z.output<typeof headerSchema>;

/** Follows the event that issued it. */
const adviceLineSchema = z.strictObject({
  type: z.literal("advice"),
  id: z.string(),
  groupId: z.string(),
  date: z.string(),
  version: z.int(),
  authorityId: z.string(),
  dataVersion: z.int(),
  inputs: z.string(),
  advice: z.string(),
});
export type AdviceLine = z.output<typeof adviceLineSchema>;

export const bodyLineSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("event"),
    hash: z.string(),
    // Only what the verifier reads, so that a later version of events can change the rest.
    event: logEventSchema
      .pick({ number: true, previous: true, kind: true, after: true })
      .extend({ object: z.object({ id: z.string() }) }),
  }),
  z.strictObject({ type: z.literal("document"), role: z.enum(DOCUMENT_ROLES), of: z.string(), text: z.string() }),
  z.strictObject({ type: z.literal("checkpoint"), note: z.string() }),
  adviceLineSchema,
]);
export type BodyLine = z.output<typeof bodyLineSchema>;

export type BundleLine = Header | Exclude<BodyLine, { type: "event" }> | ({ type: "event" } & HashedEvent);

export function writeLine(line: BundleLine): string {
  return canonicalJson(line);
}
