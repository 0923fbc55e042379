import { addDays } from "@surgeplan/domain";
import { backtest } from "@surgeplan/forecasting";
import { describe, expect, it } from "vitest";
import { START, unitOf, WAVE_DAYS, wavesOf } from "../../forecasting/test/wards.ts";
import { advise, poseProblem, replay } from "../src/index.ts";

const surge = Array.from({ length: 45 }, (_, unit) => ({
  ...unitOf("A", 2),
  unit: `Surge ${unit}`,
  level: 1,
  open: false,
  setupDays: 4,
}));
const data = { counts: wavesOf(60, 0), units: [unitOf("A", 70), ...surge] };
const lastWeek = addDays(START, WAVE_DAYS - 7);

const ways = {
  advice: async (more) => (await advise({ ...data, ...more })).hospitals,
  "a plan": async (more) =>
    (await poseProblem({ data: { ...data, ...more }, settings: { days: 7, demand: { from: "forecast" } } })).problem,
  "a replay": async (more) => {
    const settings = { policy: "adaptive" as const, start: addDays(lastWeek, -7), days: 14 };
    return (await replay({ ...data, ...more, only: ["plan"], settings })).ways[0].decisions;
  },
  "a backtest": async (more) =>
    (await backtest({ ...data, ...more, settings: { from: lastWeek, to: lastWeek } })).scores,
};

describe.each(Object.entries(ways))("the forecast behind %s", (_, make) => {
  it("is told of the other patient groups, and of where the hospitals are", async () => {
    const alone = await make({});
    expect(await make({ otherGroups: [], locations: [] })).toEqual(alone);
    expect(await make({ otherGroups: [{ counts: wavesOf(400, 7) }] })).not.toEqual(alone);
    expect(await make({ locations: [{ id: "A", latitude: -34, longitude: 151 }] })).not.toEqual(alone);
  });
});
