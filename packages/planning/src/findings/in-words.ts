import { addDays, formatCount, formatDay, formatList, formatPercent, type Plan } from "@surgeplan/domain";
import type { Risk } from "../risk/schema.ts";
import { type Figures, isSameShortage } from "./figures.ts";
import type { Findings, HospitalOutline, Yardstick } from "./schema.ts";

interface DescribedPlan extends Pick<Findings, "yardsticks" | "ifTheyArrive" | "risk"> {
  hospitals: (HospitalOutline & { name: string })[];
  figures: Figures;
}

/** For a plan's page and its exports alike. */
export interface PlanInWords {
  /** What it asks, and what to expect. */
  summary: string;
  /** How its beds stand in the worst case allowed for, and against its yardstick. */
  worstCase: string;
  /** One line for each hospital that is short of beds, the worst first. */
  shortages: string[];
  /** Why beds are missing, and what might mend it. The greatest cause comes first. */
  causes: string[];
}

/** A plan and a replay run the same rule on different numbers, so each says which. */
export const USUAL_RULE = {
  rule: "Open the next surge level at 90% full, step down at 70%, and transfer nobody.",
  inPlan: "The usual rule, on the modelled census",
  inReplay: "The usual rule, on yesterday's reported census",
  difference:
    "Beside a plan it sees each day's modelled census, and starts from the plan's own open units. In a replay it sees the census reported the day before, and starts from the replay's. So its figures differ for the same days.",
} as const;

/** Forecasts change most in their later weeks, by when a plan will have been made again. */
export const NEAR_DAYS = 7;

/** A smaller share than this would round to nothing. */
const WORTH_SAYING = 0.005;
const MOST_NAMED = 3;

const CAUSES = {
  notReady:
    "units that are shut at the start cannot be prepared in time. If some are open already, tick “Open now” for them in the list of units.",
  allOpen: "those hospitals have opened every unit. They need more units, or a higher limit on transfers.",
  heldShut: "a rule or an edit keeps units shut. Look at this scenario's overrides and its rules for beds.",
};

/** Patient-days without a bed to expect in the first week of a longer plan from a forecast. */
export function expectedInFirstWeek({ expectedByDay, arrivals }: Risk): number | undefined {
  if (!expectedByDay || arrivals !== "forecast" || expectedByDay.length <= NEAR_DAYS) return undefined;
  return expectedByDay.slice(0, NEAR_DAYS).reduce((total, patients) => total + patients, 0);
}

/** A mean of simulated futures is good to two digits at most. */
export function roughly(patientDays: number): number {
  return Math.round(Number(patientDays.toPrecision(2)));
}

function about(patientDays: number): string {
  return patientDays < 1 ? "less than 1 patient-day" : `about ${formatCount(roughly(patientDays), "patient-day")}`;
}

export function describeExpectation(risk: Risk): string {
  if (risk.chanceOfAnyOverflow === 0) return "Expect a bed for every patient.";
  const whole = about(risk.expectedPatientDaysWithoutBed);
  const soon = expectedInFirstWeek(risk);
  const expectation =
    soon === undefined
      ? `Expect ${whole} without a bed.`
      : `Expect ${about(soon)} without a bed in the first week, and ${whole} in all if the plan is never revised.`;
  const chance = risk.chanceOfAnyOverflow < WORTH_SAYING ? "under 1%" : formatPercent(risk.chanceOfAnyOverflow);
  return `${expectation} The chance that some hospital runs out on some day is ${chance}.`;
}

function describeActions({ hospitals, figures, ifTheyArrive }: DescribedPlan): string {
  const used = hospitals.flatMap(({ units }) =>
    units.filter(({ level, spells }) => level > 0 && spells.some(({ state }) => state === "usable")),
  );
  const units = used.length ? `Use ${formatCount(used.length, "surge unit")}` : "Use no surge units";
  const sent = `${ifTheyArrive ? "up to " : ""}${formatCount(figures.transfers, "arriving patient")}`;
  const transfers = figures.transfers ? `send ${sent} to another hospital` : "transfer nobody";
  return `${units} and ${transfers}.`;
}

function describeCover({ hospitals, risk }: DescribedPlan): string {
  const cautious = hospitals.some(({ census, plannedCensus }) =>
    plannedCensus.some((most, day) => most > (census[day] ?? 0)),
  );
  const demand = cautious ? "the worst case allowed for" : "the demand planned for";
  const short = hospitals.filter(({ shortage }) => shortage.some((beds) => beds > 0)).map(({ name }) => name);
  const where = short.length > MOST_NAMED ? formatCount(short.length, "hospital") : formatList(short);
  const cover =
    short.length === 0
      ? `The beds cover ${demand}.`
      : `${cautious ? "In" : "For"} ${demand}, beds fall short at ${where}.`;
  if (!cautious || risk.chanceOfAnyOverflow === 0) return cover;
  return `${cover} That case is only as bad as the scenario's caution: what to expect counts worse futures too.`;
}

function describeSaving({ figures, yardsticks: { noTransfers } }: DescribedPlan): string {
  if (!noTransfers) return "";
  const saved = (figure: keyof Yardstick): number => noTransfers[figure] - figures[figure];
  if (!isSameShortage(figures.shortagePatientDays, noTransfers.shortagePatientDays)) {
    const fewer = saved("shortagePatientDays");
    const difference = formatCount(Math.max(0.1, Math.abs(fewer)), `${fewer > 0 ? "fewer" : "more"} bed-day`);
    return `Against no transfers, this plan is short of ${difference}, so their costs cannot be compared.`;
  }
  if (figures.transfers === 0) return "";

  const savings: string[] = [];
  const share = (figure: keyof Yardstick): number => saved(figure) / noTransfers[figure];
  if (share("surgeBedDays") > WORTH_SAYING) {
    savings.push(`${formatCount(saved("surgeBedDays"), "surge bed-day")} (${formatPercent(share("surgeBedDays"))})`);
  }
  if (share("cost") > WORTH_SAYING) savings.push(`${formatPercent(share("cost"), 1)} of the cost`);
  if (savings.length > 0) return `Against no transfers, this saves ${formatList(savings)}.`;
  if (share("cost") < -WORTH_SAYING) return "It costs more than the best plan found with no transfers.";
  return "Against no transfers, this saves next to nothing.";
}

function describeShortages({ hospitals, figures }: DescribedPlan): string[] {
  const worstFirst = hospitals.toSorted((a, b) => Math.max(...b.shortage) - Math.max(...a.shortage));
  return worstFirst.flatMap(({ name, shortage }) => {
    const days = shortage.flatMap((beds, day) => (beds > 0 ? day : []));
    if (days[0] === undefined) return [];
    const most = formatCount(Math.ceil(Math.max(...shortage)), "bed");
    const from = formatDay(addDays(figures.start, days[0]));
    return `${name} is short of up to ${most} on ${formatCount(days.length, "day")}, from ${from}.`;
  });
}

function causeOn({ units }: HospitalOutline, day: number): keyof typeof CAUSES {
  const spells = units.map((unit) => unit.spells.find(({ first, last }) => first <= day && day <= last));
  if (spells.every((spell) => spell?.state === "usable")) return "allOpen";
  return spells.some((spell) => spell?.state === "setup" && spell.first === 0) ? "notReady" : "heldShut";
}

function describeCauses({ hospitals }: DescribedPlan): string[] {
  const byCause = new Map<keyof typeof CAUSES, number>();
  for (const hospital of hospitals) {
    for (const [day, beds] of hospital.shortage.entries()) {
      if (beds === 0) continue;
      const cause = causeOn(hospital, day);
      byCause.set(cause, (byCause.get(cause) ?? 0) + beds);
    }
  }
  const greatestFirst = [...byCause].sort(([, a], [, b]) => b - a).map(([cause]) => CAUSES[cause]);
  const lead = byCause.size === 1 ? "Beds are missing" : "Beds are missing mainly";
  return greatestFirst.map((cause, index) => `${index === 0 ? lead : "Others are missing"} because ${cause}`);
}

export function describePlan(plan: DescribedPlan): PlanInWords {
  return {
    summary: `${describeActions(plan)} ${describeExpectation(plan.risk)}`,
    worstCase: `${describeCover(plan)} ${describeSaving(plan)}`.trimEnd(),
    shortages: describeShortages(plan),
    causes: describeCauses(plan),
  };
}

/** For a re-plan, whose limit on transfers may be its own or a running total. */
export function describeTransferLimit({ transferLimit }: Pick<Plan, "transferLimit">): string[] {
  if (!transferLimit) return [];
  const { maxTotal, runningTotal, made } = transferLimit;
  const limit = `The limit of ${formatCount(maxTotal, "transfer")}`;
  return runningTotal
    ? [`${limit} is a running total, and counts the ${made} of earlier plans.`]
    : [`${limit} is for this plan alone, on top of the ${made} of earlier plans.`];
}
