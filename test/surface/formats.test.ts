// Files and programs are made for these formats. After adding to one, run: npx vitest run surface --update
import { readFileSync } from "node:fs";
import { aimSchema, decisionsSchema, frontierSchema, planSchema, problemSchema, unitSchema } from "@surgeplan/domain";
import { HUBVERSE_HEADER } from "@surgeplan/forecasting";
import { fileKindSchema, readFile, template, writeContent } from "@surgeplan/formats";
import { riskSchema } from "@surgeplan/planning";
import { expect, test } from "vitest";
import { describeApi } from "../../packages/api/src/rest/openapi.ts";
import { bodyLineSchema, headerSchema } from "../../packages/ledger/src/bundle.ts";
import { logEventSchema } from "../../packages/ledger/src/event.ts";
import { breaks, fieldLines } from "./fields.ts";

const SNAPSHOT = new URL("formats.txt", import.meta.url);

function jsonSchema(schema) {
  return schema.toJSONSchema({
    io: "input",
    unrepresentable: "any",
    // An object keyed by users' ids is turned into a Map first, which zod would describe as optional and of any type.
    override({ zodSchema: { def }, jsonSchema: described }) {
      const needed = Object.keys(def.shape ?? {}).filter((name) => !def.shape[name].safeParse(undefined).success);
      if (needed.length > 0) described.required = needed;
      if (def.type === "map")
        Object.assign(described, { type: "object", additionalProperties: jsonSchema(def.valueType) });
    },
  });
}

const linesOf = (use, name, schema) => [...fieldLines(use, name, jsonSchema(schema))];

function* restLines() {
  const { paths, components } = describeApi();
  const json = ({ content }) => content["application/json"]?.schema ?? { type: "file" };
  for (const { operationId: id, parameters, requestBody, responses } of Object.values(paths).flatMap(Object.values)) {
    yield* fieldLines("reads", `${id} parameters`, { type: "object" });
    for (const { name, schema, required } of parameters)
      yield* fieldLines("reads", `${id} parameters.${name}`, schema, required);
    if (requestBody) yield* fieldLines("reads", `${id} body`, json(requestBody));
    for (const [status, reply] of Object.entries(responses))
      if (reply.content) yield* fieldLines("writes", `${id} ${status}`, json(reply));
  }
  for (const [name, reply] of Object.entries(components.responses)) yield* fieldLines("writes", name, json(reply));
}

const columnLines = (name, header) =>
  header.flatMap((column, at) => [...fieldLines("writes", `${name} column ${at + 1}`, { const: column })]);

async function headerLines(kind) {
  const { name, text } = template(kind, "2026-03-08");
  const { content } = await readFile({ name, bytes: Buffer.from(text) }, { kind });
  return columnLines(`read --as ${kind}`, writeContent(content).split("\n")[0].split(","));
}

test("no format has lost a field or become stricter, and what is new is listed", async () => {
  const current = [
    ...linesOf("reads", "problem", problemSchema),
    ...linesOf("reads", "plan", decisionsSchema),
    ...linesOf("writes", "plan", planSchema),
    ...linesOf("writes", "frontier", frontierSchema),
    ...linesOf("writes", "stress", riskSchema),
    // Old bundles must verify, and other people's verifiers must read new ones.
    ...["reads", "writes"].flatMap((use) => linesOf(use, "bundle", headerSchema.or(bodyLineSchema))),
    ...linesOf("writes", "audit event", logEventSchema),
    ...restLines(),
    ...columnLines("hubverse", HUBVERSE_HEADER),
    ...(await Promise.all(fileKindSchema.options.map(headerLines))).flat(),
  ];
  expect(breaks(readFileSync(SNAPSHOT, "utf8").split("\n").filter(Boolean), current)).toEqual([]);
  await expect(`${current.join("\n")}\n`).toMatchFileSnapshot("formats.txt");
});

const unit = unitSchema.extend({ aim: aimSchema });
const { id, beds, level } = unit.shape;
const breaksOf = (use, changed) => breaks(linesOf(use, "unit", unit), linesOf(use, "unit", changed));

test.each([
  ["reads", "unit.beds has gone", unit.omit({ beds: true })],
  ["reads", "unit.beds can no longer be integer", unit.extend({ beds: id })],
  ["reads", "unit.beds has a tighter maximum", unit.extend({ beds: beds.max(50) })],
  ["reads", "unit.beds has a tighter minimum", unit.extend({ beds: beds.min(1) })],
  ["reads", "unit.level is now required", unit.extend({ level: level.unwrap() })],
  ["reads", "unit.level has another default", unit.extend({ level: level.unwrap().default(1) })],
  ["reads", 'unit.aim can no longer be "cost"', unit.extend({ aim: aimSchema.exclude(["cost"]) })],
  ["reads", "unit.ward is new and required", unit.extend({ ward: id })],
  ["writes", "unit.beds has gone", unit.omit({ beds: true })],
  ["writes", "unit.beds may now be absent", unit.partial({ beds: true })],
  ["writes", "unit.beds may now be null", unit.extend({ beds: beds.nullable() })],
])("a break of what Surgeplan %s is named: %s", (use, reason, changed) => {
  expect(breaksOf(use, changed).join("\n")).toContain(reason);
});

test("growing is no break", () => {
  expect(breaksOf("reads", unit.extend({ beds: beds.optional(), ward: unitSchema.optional() }))).toEqual([]);
  expect(breaksOf("writes", unit.extend({ ward: id }))).toEqual([]);
});
