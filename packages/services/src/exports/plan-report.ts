import {
  addDays,
  datesFrom,
  formatDates,
  formatPercent,
  hospitalNames,
  type IsoDate,
  withHospitalNames,
} from "@surgeplan/domain";
import { FIGURE_NAMES, type Yardstick } from "@surgeplan/planning/schemas";
import { USUAL_RULE } from "@surgeplan/planning/wording";
import type { Cell, Section } from "@surgeplan/reports";
import { plannedActions } from "../actions/planned-actions.ts";
import type { PlanView } from "../plans/get-plan.ts";

function dateOf({ figures }: PlanView, day: number): { date: IsoDate } {
  return { date: addDays(figures.start, day) };
}

export function summarySection(plan: PlanView, about: string): Section {
  const { figures, yardsticks, risk, inWords } = plan;
  const row = (way: string, result: Yardstick | undefined, transfers: number): Cell[][] =>
    result ? [[way, result.surgeBedDays, transfers, result.shortagePatientDays, result.cost]] : [];
  return {
    heading: "Summary",
    lines: [
      `${formatDates(figures.start, dateOf(plan, figures.days - 1).date)}. ${about}`,
      inWords.summary,
      inWords.worstCase,
      ...plan.concerns.map((concern) => withHospitalNames(concern, hospitalNames(plan.hospitals))),
      `The highest chance of more patients than beds, at any hospital on any day, is ${formatPercent(risk.worst.chance)}.`,
      ...(plan.ifTheyArrive ? ["Transfers mean: up to this many, if they arrive."] : []),
      ...(yardsticks.thresholdRule ? [`The usual rule: ${USUAL_RULE.rule}`] : []),
    ],
    table: {
      columns: ["Way of planning", "Surge bed-days", "Transfers", FIGURE_NAMES.shortagePatientDays, "Cost"],
      rows: [
        ...row("This plan", figures, figures.transfers),
        ...row("No transfers", yardsticks.noTransfers, 0),
        ...row(USUAL_RULE.inPlan, yardsticks.thresholdRule, 0),
      ],
    },
  };
}

export function shortageSections({ inWords: { shortages, causes } }: PlanView): Section[] {
  return shortages.length > 0 ? [{ heading: "Beds missing", lines: [...causes, ...shortages] }] : [];
}

/** Each transfer is listed once, at its sender. */
export function actionsSection(plan: PlanView): Section {
  const nameOf = hospitalNames(plan.hospitals);
  const rows = plannedActions(plan)
    .filter(({ kind }) => kind !== "expect")
    .map(({ date, hospital, text }) => [{ date }, nameOf(hospital), text]);
  return {
    heading: "Actions by date",
    lines: rows.length ? [] : ["Nothing changes."],
    table: { columns: ["Date", "Hospital", "What to do"], rows },
  };
}

export function unitsSection(plan: PlanView): Section {
  const rows = plan.hospitals.flatMap(({ name, units }) =>
    units.flatMap(({ id, level, beds, spells }) =>
      spells.flatMap(({ state, first, last }, index): Cell[][] => {
        const before = spells[index - 1];
        const prepareFrom = before?.state === "setup" ? dateOf(plan, before.first) : null;
        return state === "usable"
          ? [[name, `${id} (level ${level}, ${beds} beds)`, prepareFrom, dateOf(plan, first), dateOf(plan, last)]]
          : [];
      }),
    ),
  );
  return {
    heading: "Units",
    table: { columns: ["Hospital", "Unit", "Prepare from", "Open from", "Open until"], rows },
  };
}

export function transfersSection(plan: PlanView): Section {
  const nameOf = hospitalNames(plan.hospitals);
  const rows = plan.transfers
    .toSorted((a, b) => a.day - b.day)
    .map(({ day, from, to, patients }) => [dateOf(plan, day), nameOf(from), nameOf(to), patients]);
  return {
    heading: "Transfers",
    lines: rows.length ? [] : ["None."],
    table: { columns: ["Date", "From", "To", "Patients"], rows },
  };
}

export function assumptionsSections({ warnings, hospitals }: PlanView): Section[] {
  const nameOf = hospitalNames(hospitals);
  const lines = warnings.map((warning) => withHospitalNames(warning, nameOf));
  return lines.length > 0 ? [{ heading: "Assumptions", lines }] : [];
}

export function daysSection({ hospitals, figures, risk }: PlanView): Section {
  const dates = datesFrom(figures.start, figures.days);
  const rows = hospitals.flatMap(({ name, censusBefore, census, plannedCensus, usableBeds, shortage }, h) =>
    dates.map((date, day): Cell[] => [
      name,
      { date },
      ...[censusBefore, census, plannedCensus, usableBeds, shortage, risk.hospitals[h]?.overflowChance].map(
        (series) => series?.[day] ?? null,
      ),
    ]),
  );
  const columns = [
    "Hospital",
    "Date",
    "Census without transfers",
    "Census",
    "Highest allowed for",
    "Open beds",
    "Beds missing",
    "Chance of overflow",
  ];
  return { heading: "Day by day", table: { columns, rows } };
}
