import { BadInput, type DailyCount, type ListedUnit, type QuantileForecast } from "@surgeplan/domain";
import type { InputFile, ReadResult } from "@surgeplan/formats";
import { readInputFile } from "./input-files.ts";
import { warn } from "./output.ts";

type Formats = typeof import("@surgeplan/formats");

/** Reads a file with one of the readers. Only `read` has the flags that settle a doubt about a file. */
export async function load<Result extends ReadResult>(
  path: string,
  reader: (formats: Formats) => (file: InputFile) => Promise<Result>,
): Promise<Result> {
  const formats = await import("@surgeplan/formats");
  try {
    const result = await reader(formats)(await readInputFile(path));
    warn(result.warnings);
    return result;
  } catch (error) {
    if (!(error instanceof formats.OpenQuestion)) throw error;
    throw new BadInput(`${error.message}\nRun "surgeplan read" on this file to settle that, and use what it prints.`);
  }
}

export async function loadCounts(path: string): Promise<DailyCount[]> {
  return (await load(path, (formats) => formats.readHistory)).counts;
}

export async function loadUnits(path: string): Promise<ListedUnit[]> {
  return (await load(path, (formats) => formats.readUnitList)).units;
}

export async function loadForecast(path: string): Promise<QuantileForecast> {
  return (await load(path, (formats) => formats.readForecast)).forecast;
}
