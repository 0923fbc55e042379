import { addDays, BadInput, type DailyCount, type IsoDate, type Override, parseInput } from "@surgeplan/domain";
import {
  Forecaster,
  filledIn,
  type History,
  knownOn,
  lastDate,
  named,
  Past,
  type RunOptions,
  toHistory,
  withStays,
} from "@surgeplan/forecasting";
import type { z } from "zod";
import { matchHospitals } from "../problem/assemble.ts";
import type { PlanningData } from "../problem/pose-problem.ts";
import { problemOfToday } from "./check-advice.ts";
import { withoutTransfers } from "./moved-patients.ts";
import {
  type Advice,
  type AdviceSettings,
  adviceSettingsSchema,
  type MorningState,
  morningStateSchema,
} from "./schema.ts";
import { type Circumstances, lookaheadDays, type State } from "./situation.ts";
import { writeAdvice } from "./write-advice.ts";

export interface AdviceRequest extends Omit<PlanningData, "stay"> {
  settings?: AdviceSettings;
  state?: MorningState;
  /** By id, what the reasons call each hospital. */
  names?: Readonly<Record<string, string>>;
}

/** One entry for each unit and hospital: where the state speaks of one twice, the later word stands. */
function settled(state: z.output<typeof morningStateSchema>, counts: readonly DailyCount[]): State {
  const units = new Map(state.units.map((one) => [JSON.stringify([one.hospital, one.unit]), one]));
  const hospitals = new Map<string, State["hospitals"][number]>();
  for (const one of state.hospitals) hospitals.set(one.hospital, { ...hospitals.get(one.hospital), ...one });
  const date = state.date ?? addDays(lastDate(toHistory(counts)), 1);
  return { ...state, date, units: [...units.values()], hospitals: [...hospitals.values()] };
}

/** The same override, for checking what it names, however long ago it ended or far ahead it begins. */
function movedTo(date: IsoDate, override: Override): Override {
  if (override.kind === "transfer") return { ...override, date };
  return override.first > override.last ? override : { ...override, first: date, last: date };
}

function checkNames(given: Circumstances): void {
  const { units, settings, state } = given;
  const listed = Map.groupBy(units, ({ hospital }) => hospital);
  const unknown = [...state.units, ...state.hospitals].find(({ hospital }) => !listed.has(hospital));
  if (unknown) throw new BadInput(`This morning's state names ${named([unknown.hospital])}, which has no units.`);
  const stray = state.units.find(({ hospital, unit }) => !listed.get(hospital)?.some((one) => one.unit === unit));
  if (stray)
    throw new BadInput(
      `This morning's state names ${named([stray.unit])}, which is not a unit of ${named([stray.hospital])}.`,
    );
  const late = state.transfers.find(({ date }) => date > state.date);
  if (late) throw new BadInput(`A transfer on ${late.date} cannot have been made by ${state.date}.`);
  problemOfToday(
    given,
    (settings.rules.overrides ?? []).map((override) => movedTo(state.date, override)),
  );
}

/** The counts before today, with this morning's head counts as yesterday's census. */
function historyBefore(counts: readonly DailyCount[], { state }: Circumstances): History {
  const date = addDays(state.date, -1);
  const counted = state.hospitals.map(({ hospital, census = null }) => ({ date, hospital, admissions: null, census }));
  const history = toHistory([...counts, ...counted]);
  if (state.date <= history.start) {
    throw new BadInput(`The history starts on ${history.start}; advice for ${state.date} needs the days before it.`);
  }
  return history;
}

/** This morning's advice: what to do today about each unit, and standing orders for today's arrivals. */
export async function advise(request: AdviceRequest, options: RunOptions = {}): Promise<Advice> {
  const { counts, units, locations = [], covariates, otherGroups, incomplete } = request;
  const settings = parseInput(adviceSettingsSchema, request.settings ?? {}, "The advice's settings");
  const stated = parseInput(morningStateSchema, request.state ?? {}, "This morning's state");
  const state = settled(stated, counts);
  const given = { units, locations, names: new Map(Object.entries(request.names ?? {})), settings, state };
  const yesterday = addDays(state.date, -1);
  const { model, seed, stay, asReported, holidays } = settings;
  const filled = filledIn(counts, incomplete, { asOf: yesterday, asReported });
  const matched = matchHospitals(historyBefore(filled.counts, given), units);
  checkNames(given);

  let history = knownOn(matched.history, yesterday);
  if (state.countsShowTransfers && state.transfers.length > 0) {
    const mended = new Past(history, stay, asReported).historyOn(history.days - 1);
    const stays = withStays(mended, stay).map((hospital) => hospital.stay);
    history = withoutTransfers(history, state.transfers, stays);
  }
  const forecaster = new Forecaster(
    new Past(history, stay, asReported),
    { days: lookaheadDays(units), model, seed, holidays, locations, otherGroups },
    covariates,
  );
  const forecast = await forecaster.forecast(yesterday, options);
  const advice = writeAdvice({ ...given, history, forecast });
  return { ...advice, warnings: [...matched.warnings, ...filled.warnings, ...forecast.warnings, ...advice.warnings] };
}
