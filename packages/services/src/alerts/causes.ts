import {
  addDays,
  describeUnitAction,
  formatChance,
  formatCount,
  formatDay,
  hospitalNames,
  type IsoDate,
} from "@surgeplan/domain";
import type { Advice } from "@surgeplan/planning/schemas";
import type { Change } from "../access/transaction.ts";
import { currentAdvice } from "../advice/stored-advice.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { findGroup } from "../data/patient-groups.ts";
import type { HospitalMorning } from "../mornings/hospital-morning.ts";
import { loadMorningSettings } from "../mornings/settings.ts";
import type { Transfer } from "../transfers/load-transfers.ts";
import { type Cause, raiseAlert } from "./raise-alert.ts";

/** Within a patient group, each cause is told of at most once a day. */
async function alertOf(change: Change, groupId: string, date: IsoDate, what: string, causes: Cause[]): Promise<void> {
  if (causes.length === 0) return;
  const { name } = await findGroup(change, groupId);
  const keyed = causes.map((cause) => ({ ...cause, key: [groupId, date, ...cause.key] }));
  await raiseAlert(change, { title: `${what}: ${name}`, page: `?group=${groupId}` }, keyed);
}

/** A hospital that was over the threshold yesterday has not passed it again. */
export async function alertRisks(change: Change, groupId: string, { date, hospitals }: Advice): Promise<void> {
  const { riskThreshold } = await loadMorningSettings(change, groupId);
  const atRisk = (all: Advice["hospitals"] = []): Advice["hospitals"] =>
    all.filter(({ chanceOfRunningOut }) => chanceOfRunningOut >= riskThreshold);
  const yesterday = await currentAdvice(change, groupId, addDays(date, -1));
  const known = new Set(atRisk(yesterday?.hospitals).map(({ hospital }) => hospital));
  const nameOf = hospitalNames(await loadHospitals(change));
  const causes = atRisk(hospitals)
    .filter(({ hospital }) => !known.has(hospital))
    .map(({ hospital, chanceOfRunningOut }) => ({
      key: ["risk", hospital],
      hospital,
      text: `${nameOf(hospital)}: the chance of running out of beds on the worst of the next seven days is ${formatChance(chanceOfRunningOut)}.`,
    }));
  await alertOf(change, groupId, date, "Beds may run out", causes);
}

export function alertLateData(change: Change, groupId: string, date: IsoDate, late: HospitalMorning[]): Promise<void> {
  const causes = late.map(({ code, name, census }) => ({
    key: ["late", code],
    hospital: code,
    text: `${name}: no count has come ${census ? `since ${formatDay(census.date)}` : "for yesterday"}.`,
  }));
  return alertOf(change, groupId, date, "Data is late", causes);
}

export function alertFailure(change: Change, groupId: string, date: IsoDate, failure: string): Promise<void> {
  return alertOf(change, groupId, date, "Today's advice could not be made", [{ key: ["failure"], text: failure }]);
}

export function alertUnconfirmed(
  change: Change,
  groupId: string,
  { date, hospitals, transfers }: { date: IsoDate; hospitals: HospitalMorning[]; transfers: Transfer[] },
): Promise<void> {
  const nameOf = hospitalNames(hospitals);
  const actions = hospitals.flatMap(({ code, name, tasks }) =>
    tasks
      .filter(({ report }) => !report)
      .map((task) => ({
        key: ["action", code, task.unit, task.kind],
        hospital: code,
        text: `${name} has not confirmed: ${describeUnitAction(task)}.`,
      })),
  );
  const requests = transfers
    .filter(({ status }) => status === "asked")
    .map(({ id, from, to, asked }) => ({
      key: ["transfer", id],
      hospital: to,
      text: `${nameOf(to)} has not answered: ${nameOf(from)} asks it to take ${formatCount(asked, "patient")}.`,
    }));
  return alertOf(change, groupId, date, "Not yet confirmed", [...actions, ...requests]);
}
