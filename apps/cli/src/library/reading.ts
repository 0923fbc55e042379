import { type Problem, problemSchema } from "@surgeplan/domain";
import * as formats from "@surgeplan/formats";
import { readInputFile, readJsonFile } from "../input-files.ts";

/** Takes a file's path, or its name and bytes. A doubt is thrown as an `OpenQuestion`, which `options` can settle. */
type Reader<Content> = (file: string | formats.InputFile, options?: formats.ReadOptions) => Promise<Content>;

function readerOf<Content>(
  read: (file: formats.InputFile, options?: formats.ReadOptions) => Promise<Content>,
): Reader<Content> {
  return async (file, options) => read(typeof file === "string" ? await readInputFile(file) : file, options);
}

/** Daily admissions and census by hospital. */
export const readHistory: Reader<formats.History> = readerOf(formats.readHistory);

export const readUnitList: Reader<formats.UnitList> = readerOf(formats.readUnitList);

/** A forecast made elsewhere: Hubverse, or low, middle and high. */
export const readForecast: Reader<formats.OutsideForecast> = readerOf(formats.readForecast);

export function readProblem(path: string): Promise<Problem> {
  return readJsonFile(path, problemSchema);
}
