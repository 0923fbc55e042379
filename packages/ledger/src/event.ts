import { canonicalJson } from "./canonical.ts";
import { leafHash } from "./merkle.ts";

/** An event as it is hashed. Changing this shape needs a new `version`. */
export interface LogEvent {
  version: number;
  number: number;
  /** The hash of the event before, so that an edit shows where it was made and not only at the root. */
  previous: string | null;
  at: string;
  kind: string;
  actor: { type: string; id: string; name: string };
  object: { type: string; id: string; name: string };
  before: unknown;
  after: unknown;
}

export interface HashedEvent {
  event: LogEvent;
  hash: string;
}

export function hashEvent(event: LogEvent): string {
  return leafHash(canonicalJson(event));
}
