import { describe, expect, test } from "vitest";
import { readForecast, withAnswer, writeContent } from "../src/index.ts";
import { file } from "./exported.ts";
import { csv, questionFrom } from "./files.ts";

describe("hubs' forecasts", () => {
  const seriesOf = async (source, options?) => (await readForecast(source, options)).forecast.series[0]!;

  test("dates a week apart for each step of the horizon are weekly", async () => {
    expect((await seriesOf(file("hub-weekly.csv"))).spanDays).toBe(7);
  });

  test("a horizon with no unit and no date is a question", async () => {
    const source = file("hub-weekly-no-end-date.csv");
    const [weekly] = (await questionFrom(readForecast(source))).choices;
    const series = await seriesOf(source, withAnswer({}, weekly!.answer));
    expect([series.spanDays, series.dates[0], series.dates[3]]).toEqual([7, "2026-01-18", "2026-02-08"]);
  });

  test("daily figures for 7 and 14 days ahead stay daily, also when written and read again", async () => {
    const rows = ["7,2026-01-08", "14,2026-01-15"].map((ahead) => `2026-01-01,A,admissions,${ahead},quantile,0.5,9`);
    const header = "origin_date,location,target,horizon,target_end_date,output_type,output_type_id,value";
    const read = await readForecast(csv([header, ...rows].join("\n")));
    expect(read.forecast.series[0]!.spanDays).toBe(1);
    expect((await readForecast(csv(writeContent(read)))).forecast).toEqual(read.forecast);
  });

  test("a weekly target of one's own may be dated by the week's first day", async () => {
    const own = csv("date,hospital,target,low,middle,high\n2026-01-12,A,weekly admissions,1,2,3");
    expect(await seriesOf(own, { period: "week-starting" })).toMatchObject({ spanDays: 7, dates: ["2026-01-18"] });
  });

  test("a median beside the quantiles gives way to them", async () => {
    const { levels, values } = await seriesOf(file("hub-median.csv"));
    expect(values[0]![levels.indexOf(0.5)]).toBe(70);
  });
});
