// `npm run bench advice chances [--held-out FOLDER] [--fitted]`: whether what the outlook says comes true.
import { parseArgs } from "node:util";
import { daysBetween } from "@surgeplan/domain";
import { total } from "@surgeplan/forecasting/math";
import type { Advice, UnitActionKind } from "@surgeplan/planning";
import { adaptivePolicy } from "../../packages/planning/src/policies/adaptive.ts";
import { percent, printHeader, printRow } from "../forecast/reference.ts";
import { type Rehearsal, rehearse } from "./rehearsal.ts";
import { tuningSurges } from "./tuning-surges.ts";

/** The constants of the chances were fitted on the English surges, which `--fitted` scores in place of the others. */
const FITTED = /^nhs/;
const BAND_EDGES = [0.01, 0.03, 0.1, 0.25, 0.5, 0.8, Number.POSITIVE_INFINITY];
/** By the last day of each, with today as 0. */
const SPANS = { Today: 0, "1 to 2 days on": 2, "3 to 6": 6, "7 to 13": 13 };
/** A likely action has come true if its hospital is asked for one of that kind within this many days of the date. */
const NEAR_ENOUGH_DAYS = 1;
const KINDS = { beginPreparing: "Begin preparing", open: "Open", standDown: "Stand down" };

interface Statement {
  span: string;
  cameTrue: boolean;
}

interface Scored {
  chances: (Statement & { chance: number })[];
  actions: (Statement & { kind: UnitActionKind })[];
  withoutBed: { expected: number; real: number }[];
}

function spanOf(ahead: number): string {
  return Object.entries(SPANS).find(([, last]) => ahead <= last)?.[0] ?? "";
}

/** Of every morning whose whole outlook falls within the surge. */
async function statementsOf({ request, follow }: Rehearsal): Promise<Scored> {
  const mornings: Advice[] = [];
  const { hospitals } = await follow(adaptivePolicy({ ...request, onAdvice: (advice) => mornings.push(advice) }));
  const scored: Scored = { chances: [], actions: [], withoutBed: [] };
  const days = mornings[0]?.hospitals[0]?.outlook.length ?? 0;
  for (const [today, advice] of mornings.slice(0, -days).entries()) {
    let real = 0;
    for (const [h, { hospital, outlook, likelyActions }] of advice.hospitals.entries()) {
      const { census = [], usableBeds = [] } = hospitals.find(({ id }) => id === hospital) ?? {};
      for (const [ahead, { chanceOfRunningOut: chance }] of outlook.entries()) {
        const over = Math.max(0, (census[today + ahead] ?? 0) - (usableBeds[today + ahead] ?? 0));
        scored.chances.push({ span: spanOf(ahead), chance, cameTrue: over > 0 });
        real += over;
      }
      for (const { date, kind } of likelyActions) {
        const ahead = daysBetween(advice.date, date);
        const near = mornings.slice(
          today + Math.max(1, ahead - NEAR_ENOUGH_DAYS),
          today + ahead + NEAR_ENOUGH_DAYS + 1,
        );
        const cameTrue = near.some((later) => later.hospitals[h]?.actions.some((action) => action.kind === kind));
        scored.actions.push({ span: spanOf(ahead), kind, cameTrue });
      }
    }
    scored.withoutBed.push({ expected: advice.expected.patientDaysWithoutBed, real });
  }
  return scored;
}

function shareTrue(statements: readonly Statement[], span: string): string {
  const within = statements.filter((one) => one.span === span);
  const share = within.filter(({ cameTrue }) => cameTrue).length / within.length;
  return within.length > 0 ? `${percent(share)} of ${within.length.toLocaleString("en")}` : "";
}

export async function scoreChances(args: string[]): Promise<void> {
  const options = { "held-out": { type: "string" }, fitted: { type: "boolean", default: false } } as const;
  const { values } = parseArgs({ args, options });
  const all: Scored[] = [];
  for (const surge of await tuningSurges("blind")) {
    if (FITTED.test(surge.name) === values.fitted)
      all.push(await statementsOf(await rehearse(surge, values["held-out"])));
  }

  const spans = Object.keys(SPANS);
  const chances = all.flatMap((one) => one.chances).sort((a, b) => a.chance - b.chance);
  printHeader(["Stated chance, on average", ...spans]);
  for (const band of Map.groupBy(chances, ({ chance }) => BAND_EDGES.findIndex((edge) => chance < edge)).values()) {
    const stated = total(band.map(({ chance }) => chance)) / band.length;
    printRow([percent(stated), ...spans.map((span) => shareTrue(band, span))]);
  }

  const later = spans.slice(1);
  printHeader(["Likely to be asked", ...later]);
  for (const [kind, label] of Object.entries(KINDS)) {
    const actions = all.flatMap((one) => one.actions).filter((action) => action.kind === kind);
    printRow([label, ...later.map((span) => shareTrue(actions, span))]);
  }

  const mornings = all.flatMap((one) => one.withoutBed);
  const mean = (of: "expected" | "real"): string =>
    (total(mornings.map((one) => one[of])) / mornings.length).toFixed(0);
  printHeader(["Patient-days without a bed in an outlook", "Expected", "Real"]);
  printRow(["On average", mean("expected"), mean("real")]);
}
