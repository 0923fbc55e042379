import { expect, test } from "vitest";
import { getGroupData, saveHospitals } from "../src/data/index.ts";
import { install, newGroupWithData, newHealthSystem } from "./installation.ts";

const { platform } = await install();

test("the reads of one page share what they load, but for another group, another page or a change", async () => {
  const { planner } = await newHealthSystem(platform);
  const groupId = await newGroupWithData(planner);
  const page = { ...planner, loaded: new Map() };
  const firstName = async (actor) => (await getGroupData(actor, { groupId })).hospitals[0].name;
  const [first] = (await getGroupData(page, { groupId })).hospitals;

  await saveHospitals(planner, { hospitals: [{ ...first, name: "Renamed" }] });
  expect([await firstName(page), await firstName(planner)]).toEqual([first.name, "Renamed"]);
  await expect(getGroupData(page, { groupId: crypto.randomUUID() })).rejects.toThrow("no such patient group");
  // Had it used the page's list, it would have found nothing to change.
  await saveHospitals(page, { hospitals: [first] });
  expect(await firstName(planner)).toBe(first.name);
});
