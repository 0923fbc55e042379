import { addDays, dateIn } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { getForecast, requestForecast } from "../src/forecasts/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { setRoutine } from "../src/routine/index.ts";
import { install, newGroupWithData, newHealthSystem, saveData } from "./installation.ts";

const { platform } = await install();
const { planner } = await newHealthSystem(platform);
const day = (days) => addDays(dateIn("UTC", platform.now()), days);

test("a forecast learns from the data's versions that a hospital's newest day is only half in", async () => {
  const groupId = await newGroupWithData(planner);
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  for (let days = 0; days < 13; days++) {
    const counts = [
      { date: day(days - 1), hospital: "A", admissions: 4, census: 12 + (days % 2) },
      { date: day(days), hospital: "A", admissions: 2, census: 13 - (days % 2) },
      { date: day(days), hospital: "B", admissions: 1 + (days % 2), census: 4 },
    ];
    await saveData(planner, groupId, { counts });
  }
  const { jobId } = await requestForecast(planner, { groupId, days: 7 });
  expect(await waitForJob(planner, jobId)).toMatchObject({ failure: null });
  const { warnings } = (await getForecast(planner, { groupId })).ours;
  // Six settled days at 2 of 4, and the 3 of 4 that the group began with.
  expect(warnings.filter((warning) => warning.includes("complete, going by"))).toEqual([
    expect.stringContaining(`At "A", ${day(12)}: admissions this recent have usually been 54% complete`),
  ]);
});
