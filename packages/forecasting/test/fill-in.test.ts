import { addDays } from "@surgeplan/domain";
import { describe, expect, it } from "vitest";
import { forecast } from "../src/index.ts";
import { incompleteCounts } from "../src/reports/fill-in.ts";
import { countsOf, quantile, repeat, START } from "./wards.ts";

const DAYS = 30;
const ADMITTED = [20, 18, 23, 19, 21, 17, 22, 20, 19];
const admitted = (day: number) => ADMITTED[day % ADMITTED.length]!;
const date = (day: number) => addDays(START, day);

/** One version a day, each with the last three days at the share that `shareOf` gives. */
function reports(hospital: string, shareOf: (age: number, version: number) => number) {
  return repeat(0, DAYS).flatMap((_, version) =>
    [0, 1, 2]
      .filter((age) => age <= version)
      .map((age) => {
        const admissions = Math.round(admitted(version - age) * shareOf(age, version));
        return { hospital, version, date: date(version - age), admissions };
      }),
  );
}

describe("counts that fill in over the next days", () => {
  const late = reports("Late", (age) => [0.6, 0.8, 1][age]!);

  it("are found at the hospital that reports so, and not after one correction or a small one", () => {
    const corrected = reports("Corrected", (age, version) => (age === 0 && version === 9 ? 0 : 1));
    const nearly = reports("Nearly", (age) => (age === 0 ? 0.95 : 1));
    expect(incompleteCounts([...late, ...corrected, ...nearly])).toEqual([
      { hospital: "Late", date: date(DAYS - 1), share: expect.closeTo(0.6, 1) },
      { hospital: "Late", date: date(DAYS - 2), share: expect.closeTo(0.8, 1) },
    ]);
  });

  it("do not drag the forecast down, draw a warning, and can be overruled", async () => {
    const whole = repeat(0, DAYS).map((_, day) => admitted(day));
    const counts = countsOf("Late", [...whole.slice(0, -2), 14, 14], []);
    const incomplete = incompleteCounts(late);
    const nextWeek = (made: Awaited<ReturnType<typeof forecast>>) => quantile(made, "Late", "admissions", 7);
    const complete = nextWeek(await forecast({ counts: countsOf("Late", whole, []) }));

    const mended = await forecast({ counts, incomplete });
    expect(Math.abs(nextWeek(mended) - complete)).toBeLessThan(0.5);
    expect(mended.warnings[0]).toMatch(/^At "Late", .* have usually been 80%, 60% complete/);
    const overruled = await forecast({ counts, incomplete, settings: { asReported: ["Late"] } });
    expect(nextWeek(overruled)).toBeLessThan(complete - 1);
    expect((await forecast({ counts, incomplete, settings: { asOf: date(20) } })).warnings.join()).not.toMatch(
      /complete/,
    );
  });
});
