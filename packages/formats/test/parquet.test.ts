import { describe, expect, test } from "vitest";
import { readFile, readForecast } from "../src/index.ts";
import { EXPECTED, file } from "./exported.ts";
import { history, lines } from "./files.ts";

describe("Parquet, as Apache Arrow writes it", () => {
  test.each(["snappy", "gzip", "zstd", "brotli", "lz4"])("a history in %s", async (codec) => {
    expect(await lines(file(`history-${codec}.parquet`))).toEqual(EXPECTED);
  });

  test("a hub's forecast, with 32-bit levels", async () => {
    const { content } = await readFile(file("hub-weekly.parquet"));
    expect(content.forecast).toEqual((await readForecast(file("hub-weekly.csv"))).forecast);
  });

  test("midnights in Berlin, which are stored in UTC, keep their dates", async () => {
    expect(await lines(file("berlin-midnights.parquet"))).toEqual(["2026-01-13,North,5,40", "2026-01-14,North,6,41"]);
  });

  test("the same with no zone draws a warning", async () => {
    const { warnings } = await history("date,hospital,census\n2026-01-12T23:00:00Z,North,40");
    expect(warnings).toEqual([expect.stringContaining("a day early")]);
  });

  test.each([
    ["stays-in-new-york", {}],
    ["stays-with-no-zone", {}],
    ["stays-with-no-zone", { timeZone: "Asia/Tokyo" }],
  ])("%s: 22:00 stays on its own day, given %o", async (name, options) => {
    const { content } = await readFile(file(`${name}.parquet`), { options });
    expect(content.counts?.map(({ date, admissions }) => `${date} ${admissions}`)).toEqual([
      "2026-01-13 1",
      "2026-01-14 1",
    ]);
    expect(content.warnings.join()).not.toContain("UTC");
  });

  test("a nested census is refused, and not read as missing", async () => {
    await expect(history(file("nested-census.parquet"))).rejects.toThrow("a list or a group of values");
  });

  test("one that is cut short is refused", async () => {
    const { bytes } = file("history-snappy.parquet");
    await expect(history({ name: "a", bytes: bytes.subarray(0, -20) })).rejects.toThrow("cut short");
  });
});
