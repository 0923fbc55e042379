import type { QuantileForecast } from "@surgeplan/domain";

/** Writes Hubverse CSV a forecast at a time, since a long backtest makes millions of rows. */
export async function hubverseWriter(): Promise<{ header: string; rows(forecast: QuantileForecast): string }> {
  const [{ HUBVERSE_HEADER, hubverseRows }, { writeCsv }] = await Promise.all([
    import("@surgeplan/forecasting"),
    import("@surgeplan/formats"),
  ]);
  return { header: writeCsv([HUBVERSE_HEADER]), rows: (forecast) => writeCsv(hubverseRows(forecast)) };
}
