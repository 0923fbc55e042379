// bench forecast [PART...] [MODEL...] [PLACE...] [--fits DIR]. With no model, scores are for the default only.
// DIR holds the fits that `packages/forecasting/scripts/fit.ts --held-out DIR` writes.
import { parseArgs } from "node:util";
import { DEFAULT_MODEL, modelNameSchema } from "@surgeplan/forecasting";
import { accuracy } from "./forecast/accuracy.ts";
import { census } from "./forecast/census.ts";
import { covariate } from "./forecast/covariate.ts";
import { flu } from "./forecast/flu.ts";
import { groups } from "./forecast/groups.ts";
import { hasReference } from "./forecast/reference.ts";
import { reports } from "./forecast/reports.ts";
import { risk } from "./forecast/risk.ts";
import { scale, speed } from "./forecast/speed.ts";

const { values, positionals: words } = parseArgs({ options: { fits: { type: "string" } }, allowPositionals: true });
const named = words.flatMap((word) => modelNameSchema.safeParse(word).data ?? []);
const models = named.length > 0 ? named : [DEFAULT_MODEL];

function noteFits(): void {
  if (!values.fits)
    console.log("\nWithout --fits, the shipped fit has seen most of this data: do not publish these scores.");
}

const PARTS: Record<string, (places: string[]) => Promise<void>> = {
  census: async (places) => {
    noteFits();
    for (const model of models) await census(model, places, values.fits);
  },
  accuracy: async (places) => {
    noteFits();
    await accuracy(models, places, values.fits);
  },
  groups: async () => {
    noteFits();
    await groups(values.fits);
  },
  flu,
  covariate,
  reports,
  risk,
  speed,
  scale,
};

if (hasReference("the forecast benchmarks")) {
  const parts = Object.keys(PARTS).filter((part) => words.includes(part));
  const places = words.filter((word) => ![...parts, ...named].includes(word));
  for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) await PARTS[part]?.(places);
}
