// Parquet's typed values, as the same table saved as CSV would show them.
import type { FileMetaData, SchemaElement } from "hyparquet";
import { WallClock } from "../stays/wall-clock.ts";
import type { Cell } from "./sheet.ts";

const MINUTE_MS = 60_000;
const ZONE_NAME = /\b(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|US|Canada)(\/[\w-]+)+/g;

/** Parquet keeps times in UTC. Arrow, and so pandas, Polars and R, names the zone in a schema of its own beside them. */
export function clockOf({ key_value_metadata: notes = [] }: FileMetaData): WallClock | undefined {
  try {
    const schema = atob(notes.find(({ key }) => key === "ARROW:schema")?.value ?? "");
    const [timeZone, rival] = new Set(schema.match(ZONE_NAME));
    return timeZone && !rival ? new WallClock({ timeZone }) : undefined;
  } catch {
    // The times are then shown in UTC, which the readers warn of.
    return undefined;
  }
}

/** A 32-bit 0.1 arrives as 0.10000000149. */
function numberCell(value: number): Cell {
  if (!Number.isFinite(value)) return "";
  return Number.isInteger(value) || Math.fround(value) !== value ? value : Number(value.toPrecision(7));
}

function plainCell(value: unknown): Cell {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value.replaceAll("\0", "").trim();
  if (typeof value === "number") return numberCell(value);
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value instanceof Uint8Array) return plainCell(new TextDecoder().decode(value));
  // Never blank, which would pass for a missing count.
  return "a list or a group of values";
}

function withoutZone(time: Date): string {
  return time.toISOString().replace(/(\.000)?Z$/, "");
}

function inZone(time: Date, clock: WallClock): string {
  const utc = Math.floor(time.getTime() / MINUTE_MS);
  const offset = clock.onWall(utc, 0) - utc;
  const hoursAndMinutes = new Date(Math.abs(offset) * MINUTE_MS).toISOString().slice(11, 16);
  return `${withoutZone(new Date(time.getTime() + offset * MINUTE_MS))}${offset < 0 ? "-" : "+"}${hoursAndMinutes}`;
}

export function cellReader(column: SchemaElement, clock: WallClock | undefined): (value: unknown) => Cell {
  const type = column.logical_type;
  const isLocal = type?.type === "TIMESTAMP" && !type.isAdjustedToUTC;
  const isDate = type?.type === "DATE" || column.converted_type === "DATE";
  return (value) => {
    if (!(value instanceof Date)) return plainCell(value);
    if (isDate) return withoutZone(value).slice(0, 10);
    if (isLocal) return withoutZone(value);
    return clock ? inZone(value, clock) : `${withoutZone(value)}Z`;
  };
}
