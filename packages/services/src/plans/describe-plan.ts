import { addDays, formatCount, formatDay, formatList, formatPercent } from "@surgeplan/domain";
import type { Yardstick } from "./findings.ts";
import type { PlannedHospital, PlanView } from "./get-plan.ts";

type Plan = Pick<PlanView, "hospitals" | "figures" | "yardsticks" | "ifTheyArrive">;

/** For a plan's page and its exports alike. */
export interface PlanInWords {
  summary: string;
  /** One line for each hospital that is short of beds, the worst first. */
  shortages: string[];
  /** Why beds are missing, and what might mend it. The greatest cause comes first. */
  causes: string[];
}

/** A smaller share than this would round to nothing. */
const WORTH_SAYING = 0.005;
const MOST_NAMED = 3;

const CAUSES = {
  notReady:
    "units that are shut at the start cannot be prepared in time. If some are open already, tick “Open now” for them in the list of units.",
  allOpen: "those hospitals have opened every unit. They need more units, or a higher limit on transfers.",
  heldShut: "a rule or an edit keeps units shut. Look at this scenario's overrides and its rules for beds.",
};

function describeSaving({ figures, yardsticks: { noTransfers } }: Plan): string {
  if (!noTransfers || figures.transfers === 0) return "";
  const saved = (figure: keyof Yardstick): number => noTransfers[figure] - figures[figure];
  const savings = [
    saved("shortagePatientDays") >= 0.05 && `${formatCount(saved("shortagePatientDays"), "patient-day")} without a bed`,
    saved("surgeBedDays") > WORTH_SAYING * noTransfers.surgeBedDays &&
      `${formatCount(saved("surgeBedDays"), "surge bed-day")} (${formatPercent(saved("surgeBedDays") / noTransfers.surgeBedDays)})`,
    saved("cost") > WORTH_SAYING * noTransfers.cost &&
      `${formatPercent(saved("cost") / noTransfers.cost, 1)} of the cost`,
  ].filter((saving) => saving !== false);
  return `Against no transfers, this saves ${savings.length ? formatList(savings) : "next to nothing"}.`;
}

function summarise(plan: Plan): string {
  const { hospitals, figures, ifTheyArrive } = plan;
  const used = hospitals.flatMap(({ units }) =>
    units.filter(({ level, spells }) => level > 0 && spells.some(({ state }) => state === "usable")),
  );
  const units = used.length ? `Use ${formatCount(used.length, "surge unit")}` : "Use no surge units";
  const sent = `${ifTheyArrive ? "up to " : ""}${formatCount(figures.transfers, "arriving patient")}`;
  const transfers = figures.transfers ? `send ${sent} to another hospital` : "transfer nobody";
  const short = hospitals.filter(({ shortage }) => shortage.some((beds) => beds > 0));
  const where =
    short.length > MOST_NAMED ? formatCount(short.length, "hospital") : formatList(short.map(({ name }) => name));
  const cautious = hospitals.some(({ census, plannedCensus }) =>
    plannedCensus.some((most, day) => most > (census[day] ?? 0)),
  );
  const outcome = short.length
    ? `${cautious ? "In the worst case allowed for, beds" : "Beds still"} fall short at ${where}.`
    : "There is a bed for every patient planned for.";
  return `${units} and ${transfers}. ${outcome} ${describeSaving(plan)}`.trimEnd();
}

function describeShortages({ hospitals, figures }: Plan): string[] {
  const worstFirst = hospitals.toSorted((a, b) => Math.max(...b.shortage) - Math.max(...a.shortage));
  return worstFirst.flatMap(({ name, shortage }) => {
    const days = shortage.flatMap((beds, day) => (beds > 0 ? day : []));
    if (days[0] === undefined) return [];
    const most = formatCount(Math.ceil(Math.max(...shortage)), "bed");
    return `${name} is short of up to ${most} on ${formatCount(days.length, "day")}, from ${formatDay(addDays(figures.start, days[0]))}.`;
  });
}

function causeOn({ units }: PlannedHospital, day: number): keyof typeof CAUSES {
  const spells = units.map((unit) => unit.spells.find(({ first, last }) => first <= day && day <= last));
  if (spells.every((spell) => spell?.state === "usable")) return "allOpen";
  return spells.some((spell) => spell?.state === "setup" && spell.first === 0) ? "notReady" : "heldShut";
}

function describeCauses({ hospitals }: Plan): string[] {
  const byCause = new Map<keyof typeof CAUSES, number>();
  for (const hospital of hospitals) {
    for (const [day, beds] of hospital.shortage.entries()) {
      if (beds === 0) continue;
      const cause = causeOn(hospital, day);
      byCause.set(cause, (byCause.get(cause) ?? 0) + beds);
    }
  }
  const lead = (index: number): string =>
    byCause.size === 1 ? "Beds are missing" : index === 0 ? "Beds are missing mainly" : "Others are missing";
  return [...byCause].sort(([, a], [, b]) => b - a).map(([cause], index) => `${lead(index)} because ${CAUSES[cause]}`);
}

export function describePlan(plan: Plan): PlanInWords {
  return { summary: summarise(plan), shortages: describeShortages(plan), causes: describeCauses(plan) };
}
