import { AUDIT_KINDS, isAuditKind, UNIT_ACTION_VERBS } from "@surgeplan/domain";
import { unitActionKindSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";

interface EventFact {
  label: string;
  before: string | undefined;
  after: string | undefined;
}

/** "maxTotal" becomes "max total". */
function spaced(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function isPlain(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

function say(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "none" : String(value);
}

function* flatten(value: unknown, path: string[]): Generator<[string, string]> {
  if (Array.isArray(value) && value.every(isPlain)) yield [path.join(" › "), value.map(say).join(", ") || "none"];
  else if (typeof value !== "object" || value === null) yield [path.join(" › "), say(value)];
  else {
    for (const [key, inner] of Object.entries(value)) {
      yield* flatten(inner, [...path, Array.isArray(value) ? String(Number(key) + 1) : spaced(key)]);
    }
  }
}

const unitReportSchema = z.object({ kind: unitActionKindSchema, unit: z.string(), done: z.boolean() });

/** What goes between the person and the object's name. */
export function describeEvent({ kind, after }: { kind: string; after?: unknown }): string {
  const report = kind.startsWith("unit.") && unitReportSchema.safeParse(after).data;
  if (!report) return isAuditKind(kind) ? AUDIT_KINDS[kind].says : kind;
  const action = `“${UNIT_ACTION_VERBS[report.kind]} ${report.unit}”`;
  const verb = kind === "unit.reported" ? "reported" : "took back the report";
  return `${verb} that ${action} ${report.done ? "was done" : "cannot be done"} at`;
}

/** An event's before and after, side by side, as labelled lines rather than JSON. */
export function factsOf(event: { before?: unknown; after?: unknown }): EventFact[] {
  const before = new Map(flatten(event.before ?? {}, []));
  const after = new Map(flatten(event.after ?? {}, []));
  return [...new Set([...before.keys(), ...after.keys()])].map((label) => ({
    label,
    before: before.get(label),
    after: after.get(label),
  }));
}
