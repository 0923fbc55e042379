import { addDays, BadInput, type IsoDate } from "@surgeplan/domain";
import type { History, HospitalHistory } from "../history/history.ts";
import { withoutOddCensus } from "../history/odd-days.ts";
import { at, isKnown } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { listed, named } from "../wording.ts";
import { mendCatchUps } from "./catch-up.ts";
import { mendFalseZeros } from "./false-zeros.ts";
import { type Fault, GAP, type Mended, type Mender, repairing, runsOf } from "./fault.ts";
import { mendLateAdmissions } from "./late.ts";
import { mendMergers } from "./merger.ts";
import { mendRepeats } from "./repeated.ts";
import { mendRunningTotals } from "./running-total.ts";
import type { AsReported } from "./schema.ts";
import { mendSuppressed } from "./suppressed.ts";

function mendOddCensus(hospitals: readonly HospitalHistory[]): Mended {
  const assumed = "the census is a false 0, or too far from the days around it to be true, and is left out.";
  return repairing("odd-census", hospitals, (hospital) => {
    const kept = withoutOddCensus(hospital);
    const odd = runsOf(kept.length, (day) => isKnown(at(hospital.census, day)) && !isKnown(at(kept, day)));
    return odd.map((span) => ({ ...span, target: "census", valueOn: GAP, assumed }));
  });
}

/** In this order, since each can be mistaken for a later one: a merger for a spike, a lump's zeros for false ones. */
const MENDERS: Mender[] = [
  mendMergers,
  mendRunningTotals,
  mendRepeats,
  mendOddCensus,
  mendSuppressed,
  mendCatchUps,
  mendFalseZeros,
  mendLateAdmissions,
];

export interface MendedHistory {
  history: History;
  faults: Fault[];
  /** Each names the hospital, the days and what was assumed. */
  warnings: string[];
}

function warningsOf(faults: readonly Fault[], { start, days }: History): string[] {
  const told = faults.filter(({ kind, to }) => kind !== "odd-census" || to >= days - REPORTS.oddCensusToldDays);
  const dateOf = (day: number): IsoDate => addDays(start, day);
  return [...Map.groupBy(told, ({ hospital, assumed }) => `${hospital} ${assumed}`).values()].flatMap((alike) => {
    const runs = runsOf(days, (day) => alike.some(({ from, to }) => from <= day && day <= to)).reverse();
    const when = runs.map(({ from, to }) => (from === to ? dateOf(from) : `${dateOf(from)} to ${dateOf(to)}`));
    return alike.slice(0, 1).map(({ hospital, assumed }) => `At ${named([hospital])}, ${listed(when)}: ${assumed}`);
  });
}

/** Refuses to overrule for a hospital that is not there, since a misspelt name would silently do nothing. */
export function checkAsReported(asReported: AsReported, { hospitals }: History): void {
  const unknown = asReported === "all" ? [] : asReported.filter((id) => !hospitals.some((one) => one.id === id));
  if (unknown.length > 0) {
    throw new BadInput(
      `The counts of ${named(unknown)} cannot be taken as reported: the history has no such hospital.`,
    );
  }
}

/** A copy with late, lumped and wrong reports mended. It judges the last day as the latest, so cut the history first. */
export function mendHistory(reported: History, asReported: AsReported = []): MendedHistory {
  let hospitals = reported.hospitals.filter(({ id }) => asReported !== "all" && !asReported.includes(id));
  const faults: Fault[] = [];
  for (const mend of MENDERS) {
    const mended = mend(hospitals);
    hospitals = mended.hospitals;
    faults.push(...mended.faults);
  }
  const byId = new Map(hospitals.map((hospital) => [hospital.id, hospital]));
  const history = { ...reported, hospitals: reported.hospitals.map((hospital) => byId.get(hospital.id) ?? hospital) };
  return {
    history,
    faults,
    get warnings() {
      return warningsOf(faults, history);
    },
  };
}
