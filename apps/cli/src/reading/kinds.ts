import type { DailyCount } from "@surgeplan/domain";
import {
  type CsvValue,
  type FileKind,
  type InputFile,
  OtherKindOfFile,
  type ReadOptions,
  type ReadResult,
  readCovariates,
  readForecast,
  readHistory,
  readHospitalList,
  readStayList,
  readStayTables,
  readUnitList,
  type Understanding,
  writeCsv,
  writeHistory,
  writeUnitList,
} from "@surgeplan/formats";

/** Each kind is printed in a form that reads back the same. */
interface Printable {
  result: ReadResult & { counts?: DailyCount[] };
  csv(): string;
}

function printable(result: ReadResult, header: string, rows: CsvValue[][]): Printable {
  return { result, csv: () => writeCsv([header.split(","), ...rows]) };
}

const READERS: Record<FileKind, (file: InputFile, options: ReadOptions) => Promise<Printable>> = {
  async history(file, options) {
    const result = await readHistory(file, options);
    return { result, csv: () => writeHistory(result.counts) };
  },
  async stays(file, options) {
    const { understanding, ...rest } = await readStayList(file, options);
    // The output may be sent on, so it carries no sample of a patient's row.
    const tables = understanding.tables.map((table) => ({
      ...table,
      columns: table.columns.map((column) => ({ ...column, samples: [] })),
    }));
    return { result: { ...rest, understanding: { ...understanding, tables } }, csv: () => writeHistory(rest.counts) };
  },
  async units(file, options) {
    const result = await readUnitList(file, options);
    return { result, csv: () => writeUnitList(result.units) };
  },
  async hospitals(file, options) {
    const result = await readHospitalList(file, options);
    const rows = result.hospitals.map(({ id, name, latitude, longitude }) => [id, name, latitude, longitude]);
    return printable(result, "hospital,name,latitude,longitude", rows);
  },
  async "stay-table"(file, options) {
    const result = await readStayTables(file, options);
    const rows = result.tables.flatMap(({ hospital, stay }) => stay.map((share, day) => [hospital, day, share]));
    return printable(result, "hospital,day,share_in_bed", rows);
  },
  async covariates(file, options) {
    const result = await readCovariates(file, options);
    const rows = result.covariates.flatMap(({ name, hospital, points }) =>
      points.map(({ date, value, published }) => [date, hospital, name, value, published]),
    );
    return printable(result, "date,hospital,series,value,published", rows);
  },
  async forecast(file, options) {
    const result = await readForecast(file, options);
    const { asOf, series } = result.forecast;
    const rows = series.flatMap(({ hospital, target, spanDays, levels, dates, values }) =>
      dates.flatMap((date, day) =>
        levels.map((level, rank) => [
          asOf,
          hospital,
          spanDays === 7 ? `weekly ${target}` : target,
          date,
          "quantile",
          level,
          values[day]?.[rank],
        ]),
      ),
    );
    return printable(result, "reference_date,location,target,target_end_date,output_type,output_type_id,value", rows);
  },
};

export async function readAs(file: InputFile, kind: FileKind | undefined, options: ReadOptions): Promise<Printable> {
  try {
    return await READERS[kind ?? (options.columns?.admitted ? "stays" : "history")](file, options);
  } catch (error) {
    if (error instanceof OtherKindOfFile && kind === undefined) return READERS[error.kind](file, options);
    throw error;
  }
}

export function describeReading({ layout, tables, dateOrder, numberStyle }: Understanding): string[] {
  return tables.map(({ sheet, headerRow, mapping, measure }) => {
    const where = [
      sheet !== null && `sheet "${sheet}"`,
      headerRow ? `header in row ${headerRow}` : "no header",
      measure,
      dateOrder,
      numberStyle,
    ];
    const columns = Object.entries(mapping).map(([role, column]) => `${role}=${column}`);
    return `Read as ${layout} (${where.filter(Boolean).join(", ")}): ${columns.join(", ")}`;
  });
}
