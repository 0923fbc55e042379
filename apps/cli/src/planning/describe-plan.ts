import { dateOfStep, daysPerStep, formatCount, type Plan, type Problem, type Transfer } from "@surgeplan/domain";
import { proofOf } from "@surgeplan/planning/wording";
import type { Reasons, Score, Yardsticks } from "@surgeplan/solver";
import { figure, section, table } from "../layout.ts";

function when(problem: Problem, step: number): string {
  const hour = (step * (problem.stepHours ?? 24)) % 24;
  return (
    dateOfStep(problem, step) + (Number.isInteger(daysPerStep(problem)) ? "" : ` ${String(hour).padStart(2, "0")}h`)
  );
}

/** The runs of days on which something holds, such as "2021-01-04 to 2021-01-09, 2021-01-15". */
function periods(problem: Problem, holds: boolean[]): string {
  const starts = [...holds.keys()].filter((day) => holds[day] && !holds[day - 1]);
  const period = (first: number): string => {
    const last = [...holds, false].indexOf(false, first) - 1;
    return last === first ? when(problem, first) : `${when(problem, first)} to ${when(problem, last)}`;
  };
  return starts.map(period).join(", ");
}

export function describeProof(plan: Plan): string {
  if (plan.status === "optimal") return "Proven optimal.";
  const { measure, bound, gap } = proofOf(plan);
  if (measure === "shortage") return `No plan has a shortage below ${figure(bound)}. Nothing is proven of its cost.`;
  if (measure === "surgeBedDays") return `No plan needs fewer than ${figure(bound)} surge bed-days.`;
  return `No plan costs less than ${figure(bound)}: a proven gap of ${(100 * gap).toFixed(2)}%.`;
}

export function describeTotals(problem: Problem, score: Score): string {
  const shortage =
    score.shortagePatientDays > 0 ? `SHORT by ${figure(score.shortagePatientDays)} patient-days` : "no shortage";
  const where = problem.hospitals.some(({ uncertainty }) => uncertainty) ? " in the worst case allowed for" : "";
  return `Cost ${figure(score.cost)}, ${figure(score.surgeBedDays)} surge bed-days, ${formatCount(score.transfers, "transfer")}, ${shortage}${where}.`;
}

export function describeShortages(problem: Problem, { hospitals }: Score): string[] {
  const rows = hospitals
    .filter(({ shortage }) => shortage.some(Boolean))
    .map(({ id, shortage }) => [id, `up to ${figure(Math.max(...shortage))}`, periods(problem, shortage.map(Boolean))]);
  return section("Missing beds", table(rows, 3));
}

/** Baseline units that stay open throughout, and surge units that stay shut, need no action and are left out. */
export function describeUnits(problem: Problem, { hospitals }: Score): string[] {
  const rows = hospitals.flatMap(({ id: hospital, units }, h) =>
    units.flatMap(({ id, level, states }, k) => {
      const unit = problem.hospitals[h]?.units[k];
      const usable = states.map((state) => state === "usable");
      const unchanged = usable.every((value) => value === unit?.open);
      if (unchanged && (level === 0 || !unit?.open)) return [];
      return [[hospital, id, `${unit?.beds} beds`, `level ${level}`, periods(problem, usable) || "shut throughout"]];
    }),
  );
  return section("Units to open or shut, with the days on which they are usable", table(rows, 5));
}

export function describeTransfers(problem: Problem, transfers: Transfer[]): string[] {
  const upTo = problem.transfers?.ifTheyArrive;
  const rows = transfers.map(({ day, from, to, patients }) => [
    when(problem, day),
    `${from} to ${to}`,
    String(patients),
  ]);
  return section(
    upTo ? "Transfers: up to this many, if they arrive" : "Transfers of arriving patients",
    table(rows, 2),
  );
}

export function describeYardsticks(plan: Plan, { noTransfers, thresholdRule }: Yardsticks): string[] {
  const rows = Object.entries({ "This plan": plan, "No transfers": noTransfers, "90/70 rule": thresholdRule }).map(
    ([name, { cost, surgeBedDays, shortagePatientDays }]) => [
      name,
      ...[cost, surgeBedDays, shortagePatientDays].map(figure),
    ],
  );
  return section(
    "Yardsticks, on the same modelled census",
    table([["", "Cost", "Surge bed-days", "Shortage"], ...rows]),
  );
}

export function describeReasons(problem: Problem, { openings, transfers }: Reasons): string[] {
  const during = ({ firstDay, lastDay }: { firstDay: number; lastDay: number }): string =>
    [...new Set([when(problem, firstDay), when(problem, lastDay)])].join(" to ");
  return section("Reasons", [
    ...openings.map((opening) => `  ${opening.unit} at ${opening.hospital}, ${during(opening)}. ${opening.text}`),
    ...transfers.map(
      (group) => `  ${group.patients} from ${group.from} to ${group.to}, ${during(group)}. ${group.text}`,
    ),
  ]);
}
