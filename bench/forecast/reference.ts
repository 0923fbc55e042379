import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { DailyCount, ListedUnit } from "@surgeplan/domain";
import { type InputFile, readHistory, readUnitList } from "@surgeplan/formats";

const folder = process.env.SURGEPLAN_REFERENCE_DIR;

/** Says so when the public data is not there. */
export function hasReference(what: string): boolean {
  if (!folder) console.log(`Skipped ${what}: SURGEPLAN_REFERENCE_DIR is not set.`);
  return Boolean(folder);
}

async function open(name: string): Promise<InputFile> {
  return { name, bytes: await readFile(join(folder ?? "", "data", name)) };
}

export async function referenceCounts(name: string): Promise<DailyCount[]> {
  return (await readHistory(await open(name))).counts;
}

export async function referenceUnits(name: string): Promise<ListedUnit[]> {
  return (await readUnitList(await open(name))).units;
}

export async function referenceText(name: string): Promise<string> {
  return new TextDecoder().decode((await open(name)).bytes);
}

/** The rows below the header, for files whose leading columns hold no commas. */
export async function referenceRows(name: string): Promise<string[][]> {
  const lines = (await referenceText(name)).trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(","));
}

export function printHeader(names: string[], textColumns = 1): void {
  console.log(
    `\n| ${names.join(" | ")} |\n|${names.map((_, column) => (column < textColumns ? "---" : "--:")).join("|")}|`,
  );
}

export function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`);
}

export function percent(share: number, digits = 1): string {
  return `${(100 * share).toFixed(digits)}%`;
}
