import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { BadInput, formatList } from "@surgeplan/domain";
import {
  type FileContent,
  type FileKind,
  type ReadOptions,
  type RecordFile,
  readFile,
  readRecords,
  recordFormatIn,
} from "@surgeplan/formats";
import { explainUnreadable, readInputFile } from "../input-files.ts";
import { warn } from "../output.ts";
import { describeReading } from "./describe-reading.ts";
import { withFlagHints } from "./flags.ts";
import { checkFlagsWereUsed } from "./unused-flags.ts";

function streamed(path: string, size: number): RecordFile {
  return {
    name: path,
    size,
    async *read(start) {
      try {
        // A feed's file may still be growing, and only what was there at the start has been checked.
        if (size > start) yield* createReadStream(path, { start, end: size - 1 });
      } catch (error) {
        throw explainUnreadable(path, error);
      }
    },
  };
}

/** The files at `path`, at any depth and in order of name. A pipe is not among them, since it can be read only once. */
async function filesAt(path: string): Promise<RecordFile[]> {
  try {
    const found = await stat(path);
    if (!found.isDirectory()) return found.isFile() ? [streamed(path, found.size)] : [];
    const names = (await readdir(path)).filter((name) => !name.startsWith(".")).sort();
    const files: RecordFile[][] = [];
    for (const name of names) files.push(await filesAt(join(path, name)));
    if (names.length === 0) warn([`${path}: the folder is empty`]);
    return files.flat();
  } catch (error) {
    throw explainUnreadable(path, error);
  }
}

async function readContent(paths: string[], kind: FileKind | undefined, options: ReadOptions): Promise<FileContent> {
  const files: RecordFile[] = [];
  for (const path of paths) for (const file of await filesAt(path)) files.push(file);
  const [path = "", ...others] = paths;
  const [first] = files;
  const isOneFile = others.length === 0 && (!first || first.name === path);
  const mayBeRecords = kind === undefined || kind === "stays";
  if (isOneFile && !(mayBeRecords && first && (await recordFormatIn(first)))) {
    return (await readFile(await readInputFile(path), { kind, options })).content;
  }
  if (!mayBeRecords) throw new BadInput("Only HL7 or FHIR can be read from several files. Give one table at a time.");
  return readRecords(files, options);
}

/** Reads one table, or any number of files of patients' records, and says on standard error how. */
export async function readPaths(
  paths: string[],
  kind: FileKind | undefined,
  options: ReadOptions,
): Promise<FileContent> {
  const content = await withFlagHints(readContent(paths, kind, options));
  const unused = checkFlagsWereUsed(content, options);
  for (const line of describeReading(content)) console.error(line);
  warn([...unused, ...content.warnings]);
  return content;
}

/** With the counts of one patient group in place of everyone's. */
export function narrowedToGroup(content: FileContent, name: string | undefined): FileContent {
  const { groups = [], ...rest } = content;
  if (groups.length === 0 && name === undefined) return content;
  if (groups.length === 0) throw new BadInput("--group needs stays, and --wards to say which wards the group has.");
  const [group, rival] = groups.filter((one) => name === undefined || one.name.toLowerCase() === name.toLowerCase());
  if (group && !rival) return { ...rest, counts: group.counts, stays: group.stays };
  throw new BadInput(
    `Choose a patient group with --group. There are ${formatList(groups.map((one) => `"${one.name}"`))}.`,
  );
}
