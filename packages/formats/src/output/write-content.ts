import type { QuantileForecast } from "@surgeplan/domain";
import type { FileContent } from "../read-file.ts";
import { type CsvValue, writeCsv, writeHistory, writeUnitList } from "./write-csv.ts";

function withHeader(header: string, rows: CsvValue[][]): string {
  return writeCsv([header.split(","), ...rows]);
}

function writeForecast({ asOf, series }: QuantileForecast): string {
  const rows = series.flatMap(({ hospital, target, spanDays, levels, dates, values }) => {
    const label = spanDays === 7 ? `weekly ${target}` : target;
    return dates.flatMap((date, day) =>
      levels.map((level, rank) => [asOf, hospital, label, date, "quantile", level, values[day]?.[rank]]),
    );
  });
  return withHeader("reference_date,location,target,target_end_date,output_type,output_type_id,value", rows);
}

/** CSV that reads back the same. */
export function writeContent(content: Omit<FileContent, "warnings" | "understanding">): string {
  const { counts, units, hospitals = [], tables, covariates, forecast } = content;
  if (counts) return writeHistory(counts);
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
