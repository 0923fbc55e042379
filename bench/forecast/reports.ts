import { addDays, daysBetween } from "@surgeplan/domain";
import { type History, knownOn, mendHistory, toHistory } from "@surgeplan/forecasting";
import { REPORTING_FAULTS, steadyHistory, withFault } from "@surgeplan/forecasting/faulty";
import { seededRandom, times } from "@surgeplan/forecasting/math";
import { surges } from "./places.ts";
import { percent, printHeader, printRow } from "./reference.ts";

const STEADY_SYSTEMS = 200;
const EVERY_DAYS = 3;

async function surgeMornings(): Promise<History[]> {
  return (await surges()).flatMap(({ counts, from, to }) => {
    const history = toHistory(counts);
    return times(daysBetween(from, to) / EVERY_DAYS, (i) => knownOn(history, addDays(from, i * EVERY_DAYS)));
  });
}

/** For each kind: how often an added fault is missed, and how often one is named in a hospital's last two days without. */
function ratesOn(histories: History[]): string[][] {
  const random = seededRandom(1);
  const untouched = histories.map((history) => ({ history, faults: mendHistory(history).faults }));
  const hospitalDays = histories.reduce((sum, { hospitals }) => sum + hospitals.length, 0);
  return REPORTING_FAULTS.map((kind) => {
    const faulty = histories.flatMap((history) => withFault(history, kind, random) ?? []);
    const missed = faulty.filter(
      ({ history, hospital }) =>
        !mendHistory(history).faults.some((one) => one.kind === kind && one.hospital === hospital),
    );
    const alarms = untouched.flatMap(({ history, faults }) => [
      ...new Set(faults.filter((one) => one.kind === kind && one.to >= history.days - 2).map((one) => one.hospital)),
    ]);
    return [`${percent(missed.length / faulty.length)} of ${faulty.length}`, percent(alarms.length / hospitalDays, 2)];
  });
}

/** Adds each kind of reporting fault, at random sizes and places, to steady synthetic demand and to real surges. */
export async function reports(): Promise<void> {
  const steady = ratesOn(times(STEADY_SYSTEMS, steadyHistory));
  const real = ratesOn(await surgeMornings());
  printHeader(["Fault", "Missed, steady", "False alarms, steady", "Missed, surges", "Alarms, surges"]);
  for (const [k, kind] of REPORTING_FAULTS.entries()) printRow([kind, ...(steady[k] ?? []), ...(real[k] ?? [])]);
}
