import type { z } from "zod";

export type RefusalCode = "bad-input" | "signed-out" | "forbidden" | "not-found" | "conflict" | "too-many-requests";

/** An expected "no". Its message is written for the user; any other error is a fault of ours. */
export class Refusal extends Error {
  override readonly name: string = "Refusal";
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.code = code;
  }
}

export class BadInput extends Refusal {
  override readonly name: string = "BadInput";

  constructor(message: string) {
    super("bad-input", message);
  }
}

const MOST_FAULTS_SHOWN = 5;

function describePath(path: readonly PropertyKey[]): string {
  return path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i ? "." : ""}${String(key)}`)).join("");
}

export function describeFaults(error: z.ZodError): string {
  const faults = error.issues.map(({ path, message }) => (path.length ? `${describePath(path)}: ${message}` : message));
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  return [...faults.slice(0, MOST_FAULTS_SHOWN), ...(hidden > 0 ? [`and ${hidden} more`] : [])].join("; ");
}

/** Parses outside data, or refuses it with `source`, the field and the cause. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown, source: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (!result.success) throw new BadInput(`${source}: ${describeFaults(result.error)}`);
  return result.data;
}
