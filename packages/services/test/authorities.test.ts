import { addDays } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { getAdviceRecord } from "../src/audit/index.ts";
import {
  decideAuthority,
  discardAuthority,
  draftAuthority,
  draftWiderAuthority,
  endAuthority,
  getAuthority,
  listAuthorities,
  previewAuthority,
  submitAuthority,
} from "../src/authorities/index.ts";
import { enterMorning, getMorning } from "../src/mornings/index.ts";
import { authorised, installMornings, proposed, SOON, submitted } from "./advice-steps.ts";
import { addMember, install, newGroupWithData, newHealthSystem, PASSWORD, setClock } from "./installation.ts";

const {
  platform,
  asOwner,
  healthSystem,
  planner,
  administrator,
  viewer,
  auditor,
  leadOfA,
  groupId,
  today,
  tomorrow,
  morning,
  frozen,
} = await installMornings();
const approval = { decision: "approved", password: PASSWORD };
let first = "";

test("someone other than its submitter signs an authority, and the advice keeps to its limits", async () => {
  const both = await addMember(platform, healthSystem, ["planner", "administrator"]);
  first = await proposed(both, groupId, { maxLevel: 0, rules: {} });
  const { preview } = await getAuthority(administrator, { authorityId: first });
  expect(preview.latest.result.replay).toMatchObject({ advice: { surgeBedDays: 0 }, marginRule: { surgeBedDays: 0 } });
  await expect(decideAuthority(both, { authorityId: first, ...approval })).rejects.toThrow("someone else must decide");
  expect((await getMorning(viewer, { groupId })).authority).toBeNull();

  await decideAuthority(administrator, { authorityId: first, ...approval });
  const { authority, advice, hospitals } = await morning();
  expect(authority).toMatchObject({ id: first, signedBy: ["administrator"] });
  expect(hospitals[0]).toMatchObject({ code: "A", tasks: [], advised: { sends: [], onOldData: false } });
  expect(advice.shortages).toMatchObject([{ hospital: "A" }]);
  expect(await morning()).toMatchObject({ scorecard: null });
});

test("a discarded draft leaves the list and cannot be submitted, and only a draft can be discarded", async () => {
  const terms = { firstDate: today, lastDate: tomorrow };
  const { authorityId } = await draftAuthority(planner, { groupId, name: "Unwanted", terms });
  await discardAuthority(planner, { authorityId });
  expect((await listAuthorities(viewer)).map(({ id }) => id)).toEqual([first]);
  expect((await getAuthority(auditor, { authorityId })).steps).toMatchObject([{ status: "withdrawn" }]);
  await expect(submitAuthority(planner, { authorityId })).rejects.toThrow("must be a draft");
  await expect(discardAuthority(planner, { authorityId: first })).rejects.toThrow("must be a draft");
});

test("discarding a draft stops its preview, and no other's", async () => {
  const idle = await install({ worker: false });
  const { planner } = await newHealthSystem(idle.platform);
  const draft = {
    groupId: await newGroupWithData(planner),
    name: "Draft",
    terms: { firstDate: today, lastDate: tomorrow },
  };
  const [unwanted, wanted] = [await draftAuthority(planner, draft), await draftAuthority(planner, draft)];
  await discardAuthority(planner, unwanted);
  expect((await getAuthority(planner, unwanted)).preview.unfinished).toMatchObject({ status: "cancelled" });
  expect((await getAuthority(planner, wanted)).preview.unfinished).toMatchObject({ status: "queued" });
});

test("it says what wider limits would buy, and the signed amendment takes over", async () => {
  await expect
    .poll(async () => (await morning()).helps.map(({ limit }) => limit), SOON)
    .toEqual(["units", "transfers"]);
  const { authorityId } = await draftWiderAuthority(planner, { authorityId: first, limit: "units" });
  await previewAuthority(planner, { authorityId });
  await submitted(planner, authorityId);
  await expect(previewAuthority(planner, { authorityId })).rejects.toThrow("must be a draft");
  await decideAuthority(administrator, { authorityId, ...approval });
  const { advice, hospitals } = await morning();
  expect(advice).toMatchObject({ version: 2, authorityId });
  expect(hospitals[0].tasks).toMatchObject([{ kind: "open", unit: "Recovery", report: null }]);
  expect(await getAuthority(viewer, { authorityId: first })).toMatchObject({ status: "superseded", inForce: null });
});

test("advice is not made under altered terms", async () => {
  const { authority } = await morning();
  await asOwner("UPDATE authority SET terms = terms || ' ' WHERE id = $1", [authority.id]);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 13 });
  await expect.poll(() => asOwner("SELECT FROM job WHERE failure LIKE '%terms were altered%'"), SOON).toHaveLength(1);
  await asOwner("UPDATE authority SET terms = rtrim(terms) WHERE id = $1", [authority.id]);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 15 });
  expect((await morning()).hospitals[0].advised.latest.census).toBe(15);
});

test("a signed reason ends it, and its advice stays on record", async () => {
  setClock(platform, tomorrow, 7);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 15, staffedBeds: 8 });
  const { id: authorityId } = (await morning()).authority;
  setClock(platform, addDays(today, 2), 7);
  await endAuthority(administrator, { authorityId, reason: "The surge is over", password: PASSWORD });
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 9 });
  expect(await getMorning(viewer, { groupId })).toMatchObject({ authority: null, advice: null, updating: false });
  const { authorities } = await getAdviceRecord(auditor, { groupId, date: tomorrow });
  expect(authorities).toMatchObject([{ status: "ended", inForce: { from: today, until: tomorrow } }]);
});

test("beds that could not be staffed under one authority are not relied on under the next", async () => {
  const authorityId = await authorised({ planner, administrator }, groupId);
  const { advice, hospitals } = await morning();
  expect(advice.authorityId).toBe(authorityId);
  // Yesterday, under the authority that has ended, two open beds were reported as unstaffed.
  expect(hospitals[0]).toMatchObject({ openBeds: 10, staffedBeds: 8 });
  expect((await frozen({ advice })).request.state.hospitals[0]).toMatchObject({ hospital: "A", staffedBeds: 8 });
});
