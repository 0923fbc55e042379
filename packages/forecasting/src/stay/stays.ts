import { addDays, BadInput, type ListedStay, type StaySource, type StayTable } from "@surgeplan/domain";
import { filledAdmissions } from "../history/gaps.ts";
import type { History, HospitalHistory } from "../history/history.ts";
import { at, interpolated, isKnown, meanOver, rounded, sumByDay, total } from "../math/series.ts";
import { named } from "../wording.ts";
import { borrowing, STAY_FAMILIES, type StayShape, stayCurve, type Trust, USUAL_STAY } from "./curve.ts";
import { bestFit, explainedCensus, firstFittedDay, fitToCensus, LAGS, type Ward } from "./fit-to-census.ts";
import { fitToList } from "./fit-to-list.ts";
import type { HospitalStay } from "./schema.ts";

const FEWEST_PATIENTS = 5;
const FEWEST_DAYS = 7;
const PATIENTS_FOR_OWN_LAG = 300;
const TRUST_IN_CENSUS: Trust = { mean: 15, spread: 400 };
const TRUST_IN_LIST: Trust = { mean: 10, spread: 30 };
/** The system leans on the usual stay far less than a hospital leans on the system. */
const TRUST_IN_SYSTEM: Trust = { mean: 2, spread: 50 };

const STRAYING = { days: 7, share: 0.2, standardErrors: 2 };

type Stay = Omit<HospitalStay, "hospital" | "check">;
type StayOf = (hospital: HospitalHistory) => Stay;

function shaped(from: Stay["from"], shape: StayShape, lagDays = 0): Stay {
  const stay = stayCurve(shape).map((share) => rounded(share, 4));
  return { from, family: shape.family, meanDays: rounded(shape.meanDays, 2), lagDays, stay };
}

/** A day unit's patients never meet the census. The share is not 0, so that it can be divided by. */
const SAME_DAY: Stay = { from: "history", family: null, meanDays: 0.001, lagDays: 0, stay: [0.001] };

/** So many admissions with nobody ever counted in a bed cannot be chance. */
function isDayUnit({ admissions, census }: HospitalHistory): boolean {
  const admitted = admissions.filter((patients, day) => patients > 0 && at(census, day) === 0);
  return total(census) === 0 && admitted.length >= FEWEST_DAYS;
}

/** Only the days between the first and last reported admissions can be compared. */
function wardOf({ admissions, census }: HospitalHistory): Ward {
  const [first, last] = [admissions.findIndex(isKnown), admissions.findLastIndex(isKnown)];
  const compared = census.map((value, day) => (day >= first && day <= last ? value : Number.NaN));
  return { admissions: filledAdmissions(admissions), census: compared };
}

function patientsIn(ward: Ward): number {
  const from = firstFittedDay(ward);
  const compared = ward.admissions.filter((_, day) => day >= from && isKnown(at(ward.census, day)));
  return compared.length < FEWEST_DAYS || total(ward.census.slice(from)) === 0 ? 0 : total(compared);
}

function combined(wards: Ward[], days: number): Ward {
  const census = sumByDay(
    wards.map((ward) => interpolated(ward.census)),
    days,
  );
  const reported = (day: number): boolean => wards.some((ward) => isKnown(at(ward.census, day)));
  return {
    admissions: sumByDay(
      wards.map((ward) => ward.admissions),
      days,
    ),
    census: census.map((value, day) => (reported(day) ? value : Number.NaN)),
  };
}

function fromHistory({ hospitals, days }: History): StayOf {
  const wards = hospitals.map(wardOf).filter((ward) => patientsIn(ward) > 0);
  const system = combined(wards, days);
  if (patientsIn(system) < FEWEST_PATIENTS) return () => shaped("assumed", USUAL_STAY);

  const fit = bestFit(STAY_FAMILIES.map((family) => fitToCensus(system, family, LAGS)));
  const shape = borrowing(fit.shape, USUAL_STAY, patientsIn(system), TRUST_IN_SYSTEM);
  return (hospital) => {
    const ward = wardOf(hospital);
    const patients = patientsIn(ward);
    if (patients < FEWEST_PATIENTS) return shaped("system", shape, fit.lagDays);
    const own = fitToCensus(ward, shape.family, patients < PATIENTS_FOR_OWN_LAG ? [fit.lagDays] : LAGS, shape);
    return shaped("history", borrowing(own.shape, shape, patients, TRUST_IN_CENSUS), own.lagDays);
  };
}

function fromList(stays: ListedStay[]): StayOf {
  const ended = (list: ListedStay[]): number => list.filter(({ open }) => !open).length;
  if (ended(stays) < FEWEST_PATIENTS) {
    throw new BadInput(`The list of stays needs at least ${FEWEST_PATIENTS} that have ended; it has ${ended(stays)}.`);
  }
  const { shape } = bestFit(STAY_FAMILIES.map((family) => fitToList(stays, family)));
  const byHospital = Map.groupBy(stays, ({ hospital }) => hospital);
  return ({ id }) => {
    const own = byHospital.get(id) ?? [];
    if (ended(own) < FEWEST_PATIENTS) return shaped(byHospital.has(null) ? "list" : "system", shape);
    return shaped("list", borrowing(fitToList(own, shape.family).shape, shape, ended(own), TRUST_IN_LIST));
  };
}

function fromTables(tables: StayTable[]): StayOf {
  return ({ id }) => {
    const table = tables.find(({ hospital }) => hospital === id) ?? tables.find(({ hospital }) => hospital === null);
    if (!table) throw new BadInput(`The table of stays has no rows for ${named([id])}.`);
    return { from: "table", family: null, meanDays: rounded(total(table.stay), 2), lagDays: 0, stay: table.stay };
  };
}

function stayFrom(source: StaySource, history: History): StayOf {
  switch (source.from) {
    case "history":
      return fromHistory(history);
    case "list":
      return fromList(source.stays);
    case "table":
      return fromTables(source.tables);
    case "mean":
      return () => shaped("mean", { ...USUAL_STAY, meanDays: source.meanDays });
  }
}

function checkOf(hospital: HospitalHistory, { stay, lagDays }: Stay, { start, days }: History): HospitalStay["check"] {
  const ward = wardOf(hospital);
  const from = firstFittedDay(ward);
  const observed = ward.census.slice(from);
  if (!observed.some(isKnown)) return null;
  const fitted = [...explainedCensus(ward, stay, from - lagDays, days - 1 - lagDays)];
  const errors = observed.map((value, day) => Math.abs(value - at(fitted, day)));
  return {
    start: addDays(start, from),
    observed: observed.map((value) => (isKnown(value) ? value : null)),
    fitted: fitted.map((value) => rounded(value, 1)),
    meanAbsoluteError: rounded(meanOver(errors, 0, errors.length), 2),
  };
}

/** Each hospital of a history whose odd days are already set aside, with its stay. */
export function withStays(history: History, source: StaySource): (HospitalHistory & { stay: HospitalStay })[] {
  const stayOf = stayFrom(source, history);
  return history.hospitals.map((hospital) => {
    const stay = source.from === "history" && isDayUnit(hospital) ? SAME_DAY : stayOf(hospital);
    return { ...hospital, stay: { hospital: hospital.id, ...stay, check: checkOf(hospital, stay, history) } };
  });
}

/** A stay that was fitted some days ago, checked against the history as it now stands. */
export function rechecked(stay: HospitalStay, history: History): HospitalStay {
  const hospital = history.hospitals.find(({ id }) => id === stay.hospital);
  return { ...stay, check: hospital ? checkOf(hospital, stay, history) : null };
}

/** Whether the census that admissions explain has lately been off, on average, by more than a share of it and chance. */
function strays({ check }: HospitalStay): boolean {
  if (!check) return false;
  const days = check.observed.length;
  const observed = check.observed.map((patients) => patients ?? Number.NaN);
  const level = meanOver(observed, days - STRAYING.days, days);
  const errors = observed.map((patients, day) => at(check.fitted, day) - patients);
  const bias = Math.abs(meanOver(errors, days - STRAYING.days, days));
  return bias > STRAYING.share * level + STRAYING.standardErrors * Math.sqrt(level + 1);
}

export function stayWarnings(stays: readonly HospitalStay[]): string[] {
  const ids = (source: Stay["from"]): string[] => stays.filter(({ from }) => from === source).map((s) => s.hospital);
  const [assumed, borrowed] = [ids("assumed"), ids("system")];
  const warnings: string[] = [];
  if (assumed.length > 0) {
    warnings.push(
      `The length of stay cannot be fitted without a week of both admissions and census, so a mean of ${USUAL_STAY.meanDays} days is assumed. Give your own if you know it.`,
    );
  }
  if (borrowed.length > 0) {
    warnings.push(`Too little is known of stays at ${named(borrowed)}, so the whole system's length of stay is used.`);
  }
  const dayUnits = stays.filter(({ meanDays }) => meanDays === SAME_DAY.meanDays).map(({ hospital }) => hospital);
  if (dayUnits.length > 0) {
    warnings.push(
      `The census at ${named(dayUnits)} is always 0, so its patients are taken to leave on the day and need no beds. If 0 means "not reported", leave it blank.`,
    );
  }
  const straying = stays.filter(strays).map(({ hospital }) => hospital);
  if (straying.length > 0) {
    warnings.push(
      `At ${named(straying)}, the census that admissions and the length of stay explain has strayed from the reported one in the last week. Check the admissions, or give the length of stay.`,
    );
  }
  return warnings;
}
