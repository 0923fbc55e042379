// `npm run bench advice tuning [--held-out FOLDER] NAME=VALUE,NAME=VALUE ...`: the loss on the tuning surges for each change.
import { parseArgs } from "node:util";
import { TUNING, type Tuning } from "../../packages/planning/src/advice/tuning.ts";
import { adaptivePolicy } from "../../packages/planning/src/policies/adaptive.ts";
import { marginRulePolicy } from "../../packages/planning/src/policies/rules-of-thumb.ts";
import { printHeader, printRow } from "../forecast/reference.ts";
import { geometricMean } from "./held-out.ts";
import { rehearse } from "./rehearsal.ts";
import { type Surge, tuningSurges } from "./tuning-surges.ts";

/** Gives the advice's loss over the margin rule's, for any tuning. */
async function prepare(surge: Surge, fits: string | undefined): Promise<(tuning: Tuning) => Promise<number>> {
  const { stage, request, follow } = await rehearse(surge, fits);
  const { loss: rule = Number.NaN } = await follow(marginRulePolicy(stage.units, surge.transfers !== undefined));
  return async (tuning) => ((await follow(adaptivePolicy({ ...request, tuning }))).loss ?? Number.NaN) / rule;
}

function changed(change: string): Tuning {
  const pairs = change.split(",").map((pair) => pair.split("="));
  const unknown = pairs.find(([name = "", value]) => !(name in TUNING) || !Number.isFinite(Number(value)));
  if (unknown)
    throw new Error(`"${unknown.join("=")}" is not NAME=NUMBER, for one of ${Object.keys(TUNING).join(", ")}`);
  return { ...TUNING, ...Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])) };
}

export async function tryTuning(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { "held-out": { type: "string" } },
    allowPositionals: true,
  });
  const tunings = [
    ["As it ships", TUNING] as const,
    ...positionals.map((change) => [change, changed(change)] as const),
  ];
  const surges = [];
  for (const surge of await tuningSurges()) surges.push(await prepare(surge, values["held-out"]));
  printHeader(["Tuning", "Loss over the margin rule's", "Worst surge"]);
  for (const [label, tuning] of tunings) {
    const ratios: number[] = [];
    for (const ratioWith of surges) ratios.push(await ratioWith(tuning));
    printRow([label, geometricMean(ratios).toFixed(3), Math.max(...ratios).toFixed(3)]);
  }
}
