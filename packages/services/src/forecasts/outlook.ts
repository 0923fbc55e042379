import {
  addDays,
  type ForecastSeries,
  type ForecastTarget,
  type IsoDate,
  type ListedUnit,
  type QuantileForecast,
} from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { type DataRef, loadCounts, loadDates, loadUnits } from "../data/load-data.ts";

/** One forecast day: the median, the middle half, and the 90% band. An outside forecast may lack some. */
export interface Band {
  date: IsoDate;
  lowest: number | undefined;
  low: number | undefined;
  middle: number | undefined;
  high: number | undefined;
  highest: number | undefined;
}

export interface HospitalOutlook {
  id: string;
  name: string;
  units: ListedUnit[];
  reported: { date: IsoDate; admissions: number | null; census: number | null }[];
  forecast: Record<ForecastTarget, Band[]>;
}

function bandsOf(series: ForecastSeries | undefined): Band[] {
  if (!series) return [];
  const { dates, values, levels, spanDays, target } = series;
  // A week's admissions are shown per day, as the history is.
  const perDay = target === "admissions" ? spanDays : 1;
  return dates.map((date, day) => {
    const at = (level: number): number | undefined => {
      const value = values[day]?.[levels.indexOf(level)];
      return value === undefined ? undefined : value / perDay;
    };
    return { date, lowest: at(0.05), low: at(0.25), middle: at(0.5), high: at(0.75), highest: at(0.95) };
  });
}

/** Each hospital's last `historyDays` of counts, beside a forecast if there is one. */
export async function loadOutlook(
  reading: Reading,
  data: DataRef,
  historyDays: number,
  forecast?: QuantileForecast,
): Promise<HospitalOutlook[]> {
  const [dates, listed, hospitals] = await Promise.all([
    loadDates(reading, data),
    loadUnits(reading, data),
    loadHospitals(reading),
  ]);
  const counts = Map.groupBy(
    dates ? await loadCounts(reading, data, addDays(dates.last, 1 - historyDays)) : [],
    ({ hospital }) => hospital,
  );
  const units = Map.groupBy(listed, ({ hospital }) => hospital);
  const bands = (id: string, target: ForecastTarget): Band[] =>
    bandsOf(forecast?.series.find((one) => one.hospital === id && one.target === target));
  return hospitals
    .filter(({ code, archived }) => !archived && (counts.has(code) || units.has(code)))
    .map(({ code: id, name }) => ({
      id,
      name,
      units: units.get(id) ?? [],
      reported: (counts.get(id) ?? []).map(({ date, admissions, census }) => ({ date, admissions, census })),
      forecast: { admissions: bands(id, "admissions"), census: bands(id, "census") },
    }));
}
