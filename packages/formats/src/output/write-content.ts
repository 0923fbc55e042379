import { type DailyCount, daysBetween, type QuantileForecast } from "@surgeplan/domain";
import type { DailyBeds } from "../history/open-beds.ts";
import type { FileContent } from "../read-file.ts";
import { type CsvValue, writeCsv, writeHistory, writeUnitList } from "./write-csv.ts";

function withHeader(header: string, rows: CsvValue[][]): string {
  return writeCsv([header.split(","), ...rows]);
}

function writeForecast({ asOf, series }: QuantileForecast): string {
  const rows = series.flatMap(({ hospital, target, spanDays, levels, dates, values }) => {
    const hasGaps = dates.some((date, day) => daysBetween(dates[day - 1] ?? date, date) > 1);
    const label = spanDays === 7 ? `weekly ${target}` : hasGaps ? `daily ${target}` : target;
    return dates.flatMap((date, day) =>
      levels.map((level, rank) => [asOf, hospital, label, date, "quantile", level, values[day]?.[rank]]),
    );
  });
  return withHeader("reference_date,location,target,target_end_date,output_type,output_type_id,value", rows);
}

function writeHistoryWithBeds(counts: DailyCount[], beds: DailyBeds[]): string {
  const byDay = new Map(beds.map((day) => [day.date + day.hospital, day]));
  const rows = counts.map(({ date, hospital, admissions, census }) => {
    const open = byDay.get(date + hospital);
    return [date, hospital, admissions, census, open?.beds, open?.coreBeds, open?.escalationBeds];
  });
  return withHeader("date,hospital,admissions,census,beds,core_beds,escalation_beds", rows);
}

/** CSV that reads back the same. */
export function writeContent(content: Omit<FileContent, "warnings" | "understanding">): string {
  const { counts, beds, units, hospitals = [], tables, covariates, forecast } = content;
  if (counts) return beds ? writeHistoryWithBeds(counts, beds) : writeHistory(counts);
  if (units) return writeUnitList(units);
  if (forecast) return writeForecast(forecast);
  if (tables) {
    const rows = tables.flatMap(({ hospital, stay }) => stay.map((share, day) => [hospital, day, share]));
    return withHeader("hospital,day,share_in_bed", rows);
  }
  if (covariates) {
    const rows = covariates.flatMap(({ name, hospital, points }) =>
      points.map(({ date, value, published }) => [date, hospital, name, value, published]),
    );
    return withHeader("date,hospital,series,value,published", rows);
  }
  const rows = hospitals.map(({ id, name, latitude, longitude }) => [id, name, latitude, longitude]);
  return withHeader("hospital,name,latitude,longitude", rows);
}
