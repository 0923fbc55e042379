import { z } from "zod";
import { canonicalJson } from "./canonical.ts";
import { leafHash } from "./merkle.ts";

const namedSchema = z.object({ type: z.string(), id: z.string(), name: z.string() });

/** An event as it is hashed. Changing this shape needs a new `version`. */
export const logEventSchema = z.object({
  version: z.int(),
  number: z.int(),
  /** The hash of the event before, so that an edit shows where it was made and not only at the root. */
  previous: z.string().nullable(),
  at: z.string(),
  kind: z.string(),
  actor: namedSchema,
  object: namedSchema,
  before: z.unknown(),
  after: z.unknown(),
});
export type LogEvent = z.output<typeof logEventSchema>;

export interface HashedEvent {
  event: LogEvent;
  hash: string;
}

export function hashEvent(event: LogEvent): string {
  return leafHash(canonicalJson(event));
}
