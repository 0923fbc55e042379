// The nine real surges, scored by the reference data's own judge, which shares no code with the product.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { TransferRules } from "@surgeplan/domain";
import { type InputFile, readHistory, readUnitList } from "@surgeplan/formats";
import { type ReplayedDecisions, replay } from "@surgeplan/planning";
import { printHeader, printRow } from "../forecast/reference.ts";
import { fitWithout, geometricMean } from "./held-out.ts";

interface JudgedSurge {
  start: string;
  days: number;
  shortageCost: number;
  transfers?: TransferRules;
  keepsStay?: boolean;
  hospitals: { units: { setupDays: number }[] }[];
}

type Verdict = Record<"loss" | "surgeBedDays" | "withoutBed" | "transfers" | "sentToFull", number> & {
  faults: string[];
};

interface Judge {
  readSurge(folder: string): JudgedSurge;
  rival(surge: JudgedSurge): ReplayedDecisions;
  judge(surge: JudgedSurge, decisions: ReplayedDecisions): Verdict;
}

const REFERENCE = process.env.SURGEPLAN_REFERENCE_DIR ?? "";
const FLAGS = { "held-out": { type: "string" }, price: { type: "string" }, setup: { type: "string" } } as const;

async function adviceThrough(
  folder: string,
  surge: JudgedSurge,
  setupDays?: number,
  fits?: string,
): Promise<ReplayedDecisions> {
  const open = (name: string): InputFile => ({ name, bytes: readFileSync(join(folder, name)) });
  const { counts } = await readHistory(open("history.csv"));
  const { units } = await readUnitList(open("units.csv"));
  const { start, days, shortageCost, transfers } = surge;
  const { ways } = await replay({
    counts,
    units: units.map((unit) => ({ ...unit, setupDays: setupDays ?? unit.setupDays })),
    settings: { policy: "adaptive", start, days, shortageCost, rules: { transfers } },
    only: ["plan"],
    fit: fitWithout(folder.slice(REFERENCE.length), fits),
  });
  if (!ways[0]?.decisions) throw new Error("The replay gave no decisions");
  return ways[0].decisions;
}

/** `--held-out FOLDER` uses fits that left out each surge's source; `--price` and `--setup` change the surges. */
export async function scoreSurges(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: FLAGS });
  const setupDays = values.setup === undefined ? undefined : Number(values.setup);
  const { readSurge, rival, judge }: Judge = await import(
    pathToFileURL(join(REFERENCE, "tools", "judge-replay.mjs")).href
  );
  const ratios: number[] = [];
  const keptRatios: number[] = [];
  printHeader(["Surge", "Loss", "If the stay is kept", "Surge bed-days", "Patient-days without a bed", "Transfers"]);
  for (const name of readdirSync(join(REFERENCE, "cases", "surges"))) {
    const folder = join(REFERENCE, "cases", "surges", name);
    const surge = readSurge(folder);
    if (values.price) surge.shortageCost = Number(values.price);
    for (const unit of surge.hospitals.flatMap(({ units }) => units)) unit.setupDays = setupDays ?? unit.setupDays;
    const decisions = await adviceThrough(folder, surge, setupDays, values["held-out"]);
    const ours = judge(surge, decisions);
    const rule = judge(surge, rival(surge));
    if (ours.faults.length > 0 || ours.sentToFull > 0)
      throw new Error(`${name}: ${ours.faults[0] ?? "sent to a full hospital"}`);
    const kept = { ...surge, keepsStay: true };
    const ratio = ours.loss / rule.loss;
    const keptRatio = judge(kept, decisions).loss / judge(kept, rival(kept)).loss;
    ratios.push(ratio);
    keptRatios.push(keptRatio);
    const beside = (figure: keyof Verdict): string =>
      `${ours[figure].toLocaleString("en")} (${rule[figure].toLocaleString("en")})`;
    printRow([
      name,
      ratio.toFixed(3),
      keptRatio.toFixed(3),
      beside("surgeBedDays"),
      beside("withoutBed"),
      beside("transfers"),
    ]);
  }
  printRow(["Geometric mean", geometricMean(ratios).toFixed(3), geometricMean(keptRatios).toFixed(3), "", "", ""]);
}
