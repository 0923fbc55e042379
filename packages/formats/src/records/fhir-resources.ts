// Finds the resources in bulk NDJSON or in a Bundle, and checks those that are used.
import { JSONParser } from "@streamparser/json";
import { BadInput } from "@surgeplan/domain";
import { z } from "zod";
import { cutShort, linesOf, type RecordText } from "./record-file.ts";

const identifierSchema = z.object({ system: z.string().optional(), value: z.string().optional() });
const referenceSchema = z.object({
  reference: z.string().optional(),
  identifier: identifierSchema.optional(),
  display: z.string().optional(),
});
export type Reference = z.output<typeof referenceSchema>;

/** A status that was not understood might be a cancellation. */
const statusSchema = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(
    z.enum([
      "planned",
      "arrived",
      "triaged",
      "in-progress",
      "onleave",
      "finished",
      "cancelled",
      "entered-in-error",
      "unknown",
    ]),
  );
const codingSchema = z.object({ code: z.string().trim().optional() });
const conceptSchema = z.object({ coding: z.array(codingSchema).optional() });
const periodSchema = z.object({ start: z.string().optional(), end: z.string().optional() });

export const resourceSchema = z.object({
  id: z.string().optional(),
  identifier: z.array(identifierSchema).optional(),
  partOf: referenceSchema.optional(),
});

/** An Organization or a Location. */
export const siteSchema = resourceSchema.extend({
  name: z.string().optional(),
  type: z.array(conceptSchema).optional(),
  physicalType: conceptSchema.optional(),
  managingOrganization: referenceSchema.optional(),
});
export type Site = z.output<typeof siteSchema>;

export const encounterSchema = resourceSchema.extend({
  meta: z.object({ versionId: z.string().optional(), lastUpdated: z.string().optional() }).optional(),
  status: statusSchema,
  class: codingSchema.optional(),
  classHistory: z.array(z.object({ class: codingSchema, period: periodSchema })).optional(),
  period: periodSchema.optional(),
  subject: referenceSchema.optional(),
  serviceProvider: referenceSchema.optional(),
  location: z
    .array(z.object({ location: referenceSchema, status: z.string().optional(), period: periodSchema.optional() }))
    .optional(),
});
export type Encounter = z.output<typeof encounterSchema>;

export interface Entry {
  type: string;
  resource: unknown;
  fullUrl?: string;
  /** Such as "line 7", for a message. */
  where: string;
}

const anyResourceSchema = z.object({
  resourceType: z.string().regex(/^([A-Z][a-z]+)+$/),
  entry: z.array(z.unknown()).optional(),
});
const entrySchema = z.object({ fullUrl: z.string().optional(), resource: z.unknown().optional() });

/** FHIR leaves out what has no value, but an export from a database may write `null`. */
export function withoutNulls(resource: unknown): unknown {
  return JSON.parse(JSON.stringify(resource, (_, value) => (value === null ? undefined : value)));
}

/** Whether a file is a search's results that go on in another. */
export function hasNextPage({ head, tail }: RecordText): boolean {
  return /"relation"\s*:\s*"next"/.test(head + tail);
}

/** "Organization/7" for every way of writing a reference to it. */
export function keyOfReference({ reference, identifier }: Reference): string | undefined {
  if (!reference) return identifier && `${identifier.system ?? ""}|${identifier.value}`;
  const [, sought] = reference.split("?identifier=");
  if (sought) return URL.parse(`x:?${sought}`)?.searchParams.keys().next().value ?? sought;
  return /(\w+\/[^/]+)(\/_history\/[^/]+)?$/.exec(reference)?.[1] ?? reference;
}

/** Every key by which a reference may find a resource, the surest first. */
export function keysOfResource(
  { type, fullUrl }: Entry,
  { id, identifier = [] }: z.output<typeof resourceSchema>,
): string[] {
  const references = [
    { reference: id && `${type}/${id}` },
    { reference: fullUrl },
    ...identifier.map((one) => ({ identifier: one })),
  ];
  return [...new Set(references.flatMap((reference) => keyOfReference(reference) ?? []))];
}

function unwrap(
  fileName: string,
  value: unknown,
  where: string,
  visit: (entry: Entry) => void,
  fullUrl?: string,
): void {
  const { data } = anyResourceSchema.safeParse(value);
  if (!data) throw new BadInput(`${fileName}, ${where}: this is not a FHIR resource`);
  if (data.resourceType !== "Bundle") visit({ type: data.resourceType, resource: value, fullUrl, where });
  else for (const entry of data.entry ?? []) unwrapEntry(fileName, entry, where, visit);
}

function unwrapEntry(fileName: string, entry: unknown, where: string, visit: (entry: Entry) => void): void {
  const { resource, fullUrl } = entrySchema.safeParse(entry).data ?? {};
  if (resource !== undefined) unwrap(fileName, resource, where, visit, fullUrl);
}

/** The parser's own message would quote the text. */
function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

async function readLines(text: RecordText, visit: (entry: Entry) => void): Promise<void> {
  const [last, ...before] = text.tail.trimEnd().split("\n").reverse();
  if (before.length > 0 && parsed(last ?? "") === undefined) throw cutShort(text.name, "its last line is incomplete");
  let number = 0;
  for await (const lines of linesOf(text, (chunk) => chunk.split("\n"))) {
    for (const line of lines) {
      number++;
      if (line.trim() === "") continue;
      const value = parsed(line.trim());
      if (value === undefined)
        throw new BadInput(`${text.name}, line ${number}: this is not valid JSON, or is cut short`);
      unwrap(text.name, value, `line ${number}`, visit);
    }
  }
}

/** Hands over what is at `path` one value at a time, and keeps none. */
async function readDocument(
  text: RecordText,
  path: string,
  take: (value: unknown, where: string) => void,
): Promise<void> {
  if (!/[}\]]\s*$/.test(text.tail)) throw cutShort(text.name, "its JSON is not closed");
  const parser = new JSONParser({ paths: [path], keepStack: false, separator: "" });
  let number = 0;
  parser.onValue = ({ value }): void => take(value, `entry ${++number}`);
  try {
    for await (const chunk of text.chunks()) parser.write(chunk);
    parser.end();
  } catch (error) {
    if (error instanceof BadInput) throw error;
    throw new BadInput(`${text.name}, after entry ${number}: this is not valid JSON, or is cut short`);
  }
}

export async function eachResource(text: RecordText, visit: (entry: Entry) => void): Promise<void> {
  const head = text.head.trimStart();
  const [firstLine = ""] = head.split("\n");
  const takeResource = (value: unknown, where: string): void => unwrap(text.name, value, where, visit);
  if (head.startsWith("[")) return readDocument(text, "$.*", takeResource);
  if (parsed(firstLine) !== undefined) return readLines(text, visit);
  if (/"entry"\s*:\s*\[/.test(head)) {
    return readDocument(text, "$.entry.*", (entry, where) => unwrapEntry(text.name, entry, where, visit));
  }
  return readDocument(text, "$", takeResource);
}
