import { addDays, type Covariate, type DailyCount, type IsoDate, listedUnitSchema } from "@surgeplan/domain";
import { incompleteCountSchema } from "@surgeplan/forecasting/schemas";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { adviceSettingsSchema, morningStateSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import type { Terms } from "../authorities/terms.ts";
import { unitKey } from "../data/compare-units.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { type DataRef, latestData, loadCounts } from "../data/load-data.ts";
import { loadSupplements } from "../data/load-supplements.ts";
import { loadEvidence } from "../forecasts/evidence.ts";
import { beside, type GroupCounts, loadGroupsBeside } from "../forecasts/other-groups.ts";
import { loadTransfers, measuredAcceptance, patientsCounted, type Transfer } from "../transfers/load-transfers.ts";
import { loadUnstaffedBeds } from "./staffing.ts";
import { loadReportedUnits, openBedsOn, overrideFor, type ReportedUnit, stateOn } from "./unit-states.ts";

const requestSchema = z.object({
  units: z.array(listedUnitSchema),
  locations: z.array(z.object({ id: z.string(), latitude: z.number(), longitude: z.number() })),
  /** What each hospital was called at the time, for the reasons. */
  names: z.record(z.string(), z.string()),
  incomplete: z.array(incompleteCountSchema).optional(),
  settings: adviceSettingsSchema,
  state: morningStateSchema,
});

interface History {
  counts: DailyCount[];
  covariates: Covariate[];
  otherGroups: GroupCounts[];
}

/** All that `advise` is given. */
export type AdviceRequest = z.output<typeof requestSchema> & History;

/** The history is in its data version already, and too large to keep again each morning, so its hash stands for it. */
export const frozenInputsSchema = requestSchema.extend({
  dataVersion: z.int(),
  otherGroups: z.array(z.object({ groupId: z.string(), version: z.int() })).optional(),
  historyHash: z.string(),
});
export type FrozenInputs = z.output<typeof frozenInputsSchema>;

type Settings = AdviceRequest["settings"];

/** Advice that was made without other groups keeps the hash that it was stored with. */
function hashOf({ counts, covariates, otherGroups }: History): string {
  return sha256(canonicalJson({ counts, covariates, ...(otherGroups.length > 0 && { otherGroups }) }));
}

function countsAt(counts: DailyCount[], units: readonly { hospital: string }[]): DailyCount[] {
  const hospitals = new Set(units.map(({ hospital }) => hospital));
  return counts.filter(({ hospital }) => hospitals.has(hospital));
}

/** The signed rules, and what hospitals have said that they cannot do. A unit or hospital that has gone is left out. */
function rulesFor(terms: Terms, units: ReportedUnit[], transfers: Transfer[], date: IsoDate): Settings["rules"] {
  const barred = new Set(terms.barredUnits.map(unitKey));
  const days = { first: date, last: addDays(terms.lastDate, 30) };
  const unitOverrides = units.flatMap((reported) => {
    const { hospital, unit, level } = reported;
    if (barred.has(unitKey(reported))) return { kind: "shut" as const, hospital, unit, ...days };
    return level > (terms.maxLevel ?? level) ? [] : (overrideFor(reported, date) ?? []);
  });
  const hospitals = new Set(units.map(({ hospital }) => hospital));
  const declined = transfers.filter((one) => one.date === date && one.status === "declined" && hospitals.has(one.to));
  const notReceiving = [...new Set(declined.map(({ to }) => to))].map((hospital) => ({
    kind: "noReceiving" as const,
    hospital,
    first: date,
    last: date,
  }));
  const limits = terms.rules.transfers;
  const routes = limits?.routes?.filter(({ from, to }) => hospitals.has(from) && hospitals.has(to));
  return { ...terms.rules, transfers: limits && { ...limits, routes }, overrides: [...unitOverrides, ...notReceiving] };
}

interface Gathered {
  request: AdviceRequest;
  dataVersion: number;
  /** The same morning's settings under other terms. */
  settingsWithin(terms: Terms): Settings;
}

/** What the advice for `date` must be made from, as things stand now. */
export async function gatherRequest(reading: Reading, groupId: string, terms: Terms, date: IsoDate): Promise<Gathered> {
  const data = await latestData(reading, groupId);
  const { counts, incomplete, units, locations, covariates, otherGroups, stay } = await loadEvidence(
    reading,
    data,
    terms,
  );
  const reported = await loadReportedUnits(reading, groupId, date);
  const unstaffed = await loadUnstaffedBeds(reading, groupId, date);
  const transfers = await loadTransfers(reading, groupId, terms.firstDate, date);
  const byHospital = Map.groupBy(reported, ({ hospital }) => hospital);
  const thisMorning = new Map(counts.filter((count) => count.date === date).map((count) => [count.hospital, count]));

  const hospitals = [...byHospital].map(([hospital, own]) => {
    const census = thisMorning.get(hospital)?.census ?? undefined;
    const missing = unstaffed.get(hospital);
    return {
      hospital,
      census: census && Math.round(census),
      staffedBeds: missing ? Math.max(0, openBedsOn(own, date) - missing) : undefined,
    };
  });
  const made = transfers
    .map((one) => ({ date: one.date, from: one.from, to: one.to, patients: patientsCounted(one, date) }))
    // Those of a hospital that has been archived since still count against the limit.
    .filter(({ patients }) => patients > 0);
  const acceptance = measuredAcceptance(transfers, terms.acceptance, date);
  const settingsWithin = (signed: Terms): Settings => {
    const { model, shortageCost, maxLevel, lastDate } = signed;
    const rules = rulesFor(signed, reported, transfers, date);
    return adviceSettingsSchema.parse({ model, stay, shortageCost, maxLevel, lastDate, acceptance, rules });
  };
  const rest = requestSchema.parse({
    units,
    locations,
    incomplete: incomplete.filter(({ hospital }) => byHospital.has(hospital)),
    names: Object.fromEntries((await loadHospitals(reading)).map(({ code, name }) => [code, name])),
    settings: settingsWithin(terms),
    state: { date, units: reported.map((unit) => stateOn(unit, date)), hospitals, transfers: made },
  });
  const own = countsAt(counts, units);
  const request = { ...rest, counts: own, covariates, otherGroups: beside(own, otherGroups) };
  return { request, dataVersion: data.version, settingsWithin };
}

export function freeze({ counts, covariates, otherGroups, ...rest }: AdviceRequest, dataVersion: number): FrozenInputs {
  return {
    ...rest,
    dataVersion,
    otherGroups: otherGroups.map(({ groupId, version }) => ({ groupId, version })),
    historyHash: hashOf({ counts, covariates, otherGroups }),
  };
}

/** The very request that stored advice was made from, and whether the stored history still has its hash. */
export async function thaw(
  reading: Reading,
  groupId: string,
  { dataVersion, otherGroups = [], historyHash, ...rest }: FrozenInputs,
): Promise<{ request: AdviceRequest; intact: boolean }> {
  const data: DataRef = { groupId, version: dataVersion };
  const counts = countsAt(await loadCounts(reading, data), rest.units);
  const history = {
    counts,
    covariates: (await loadSupplements(reading, data)).covariates,
    otherGroups: await loadGroupsBeside(reading, counts, otherGroups),
  };
  return { request: { ...rest, ...history }, intact: hashOf(history) === historyHash };
}
