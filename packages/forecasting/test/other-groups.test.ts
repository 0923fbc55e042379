import { addDays } from "@surgeplan/domain";
import { expect, it } from "vitest";
import { forecast } from "../src/index.ts";
import { countsOf, WAVE_DAYS as DAYS, offBy, quantile, repeat, START, wavesOf } from "./wards.ts";

async function inAWeek(...others: ReturnType<typeof wavesOf>[]) {
  const otherGroups = others.map((counts) => ({ counts }));
  return quantile(await forecast({ counts: wavesOf(60, 0), otherGroups, settings: { days: 7 } }), "A", "census", 7);
}
const alone = await inAWeek();

it("expects a wave that has already reached a group which runs ahead of this one", async () => {
  expect(await inAWeek(wavesOf(400, 7))).toBeGreaterThan(1.08 * alone);
});

it("takes nothing from a group that is steady, or that follows", async () => {
  expect(offBy(await inAWeek(countsOf("A", [], repeat(900, DAYS))), alone)).toBeLessThan(0.001);
  expect(await inAWeek(wavesOf(400, -7))).toBe(alone);
});

it("reads no later day of another group", async () => {
  expect(await inAWeek(wavesOf(400, 7, DAYS + 20))).toBe(await inAWeek(wavesOf(400, 7)));
});

it("does with a group that is a day behind, and without one that has stopped or has yet to start", async () => {
  expect(await inAWeek(wavesOf(400, 7, DAYS - 1))).toBeGreaterThan(1.08 * alone);
  const later = wavesOf(400, 7, 5).map((count, day) => ({ ...count, date: addDays(START, DAYS + day) }));
  expect(await inAWeek(wavesOf(400, 7, DAYS - 100), later)).toBe(alone);
});

it.each([10, 0.02])("does not believe a group whose last days are suddenly %d times as large", async (factor) => {
  const faulty = wavesOf(400, 7).map((count, day) =>
    day < DAYS - 9 ? count : { ...count, census: count.census! * factor },
  );
  expect(offBy(await inAWeek(faulty), alone)).toBeLessThan(0.05);
});

it("leaves out a hospital of the other group that has stopped reporting", async () => {
  const stopped = wavesOf(4000, 7, DAYS - 20).map((count) => ({ ...count, hospital: "B" }));
  expect(await inAWeek([...wavesOf(400, 7), ...stopped])).toBeGreaterThan(1.08 * alone);
});
