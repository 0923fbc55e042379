import { writeFile } from "node:fs/promises";
import { BadInput, type QuantileForecast } from "@surgeplan/domain";

/** Writes Hubverse CSV a forecast at a time, since a long backtest makes millions of rows. */
export async function hubverseWriter(): Promise<{ header: string; rows(forecast: QuantileForecast): string }> {
  const [{ HUBVERSE_HEADER, hubverseRows }, { writeCsv }] = await Promise.all([
    import("@surgeplan/forecast"),
    import("@surgeplan/formats"),
  ]);
  return { header: writeCsv([HUBVERSE_HEADER]), rows: (forecast) => writeCsv(hubverseRows(forecast)) };
}

export async function save(path: string, parts: string[]): Promise<void> {
  try {
    await writeFile(path, parts);
  } catch (error) {
    throw new BadInput(`${path}: cannot be written (${error instanceof Error ? error.message : error})`);
  }
}

export function print(text: string): void {
  // A reader such as `head` may stop early, which is not a fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(text);
}

export function percent(share: number | null): string {
  return share === null ? "" : `${(100 * share).toFixed(1)}%`;
}
