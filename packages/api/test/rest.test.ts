import { addDays, dateIn } from "@surgeplan/domain";
import { openPlatform } from "@surgeplan/services";
import { admitKey, createKey, listKeys, REQUESTS_A_MINUTE, revokeKey } from "@surgeplan/services/feeds";
import { waitForJob } from "@surgeplan/services/jobs";
import { reportUnit } from "@surgeplan/services/mornings";
import { addScreen } from "@surgeplan/services/screens";
import { askForTransfer } from "@surgeplan/services/transfers";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { adoptDemoPlan } from "../../services/src/demo/adopt-demo-plan.ts";
import { authorised, settledMorning } from "../../services/test/advice-steps.ts";
import { HEADER, newDesk } from "../../services/test/import-steps.ts";
import { install, newGroupWithData, newHealthSystem, PASSWORD, solvedPlan } from "../../services/test/installation.ts";
import { handleRestRequest } from "../src/index.ts";

const { platform, appUrl, asOwner } = await install();
const ours = await newHealthSystem(platform);
const theirs = await newHealthSystem(platform);
const groupId = await newGroupWithData(ours.planner);
const runId = await solvedPlan(ours.planner, groupId);
await adoptDemoPlan(ours.planner, ours.administrator, runId, PASSWORD);
const today = dateIn("UTC", platform.now());

const newKey = ({ owner }, role) => createKey(owner, { name: crypto.randomUUID(), role });

async function call(key, path, body, on = platform) {
  const request = new Request(`http://localhost/api/v1${path}`, {
    method: body ? "POST" : "GET",
    body: body?.constructor === Object ? JSON.stringify(body) : body,
    headers: key ? { authorization: `Bearer ${key.secret}` } : {},
  });
  const response = await handleRestRequest(request, on);
  return { status: response.status, headers: response.headers, body: await response.json() };
}

const eventsOf = async ({ id }) =>
  (await asOwner("SELECT kind FROM audit_event WHERE $1 IN (actor_id, object_id) ORDER BY number", [id])).map(
    ({ kind }) => kind,
  );

const planner = await newKey(ours, "planner");
const group = `/patient-groups/${groupId}`;
const file = `${HEADER}\n2020-01-02,A,1,1`;
const { body: firstImport } = await call(planner, `${group}/imports?name=a.csv`, file);
const { body: description } = await call(undefined, "/openapi.json");
const operations = Object.values(description.paths).flatMap((methods) => Object.values(methods));

const advisedId = await newGroupWithData(ours.planner);
await authorised(ours, advisedId);
await settledMorning(ours.planner, advisedId);
const advised = `/patient-groups/${advisedId}`;
const opened = { hospital: "A", unit: "Recovery", kind: "open", done: true };
await reportUnit(ours.planner, { groupId: advisedId, ...opened });
const asking = { from: "A", to: "B", patients: 2 };
const transfer = await askForTransfer(ours.planner, { groupId: advisedId, ...asking });
const screen = { secret: (await addScreen(ours.owner, { groupId, name: "Wall" })).link.split("/").at(-1) };

const SAMPLES = {
  listPatientGroups: { path: "/patient-groups", viewer: 200, foreign: 200 },
  getPatientGroup: { path: group, viewer: 200 },
  pushCounts: {
    path: `${group}/counts`,
    body: { counts: [{ date: "2020-01-01", hospital: "A", census: 1 }] },
    viewer: 403,
  },
  pushFile: { path: `${group}/imports?name=a.csv`, body: file, viewer: 403 },
  getImport: { path: `/imports/${firstImport.id}`, viewer: 200 },
  getAdoptedPlan: { path: `${group}/adopted-plan`, viewer: 200 },
  getAdvice: { path: `${advised}/advice`, viewer: 200 },
  enterMorning: { path: `${advised}/mornings`, body: { hospital: "A", census: 13 }, viewer: 403 },
  takeBackReport: { path: `${advised}/actions/undo`, body: { hospital: "A", number: 1 }, viewer: 403 },
  reportUnit: { path: `${advised}/actions`, body: opened, viewer: 403 },
  askForTransfer: { path: `${advised}/transfers`, body: asking, viewer: 403 },
  moveTransfer: { path: `/transfers/${transfer.id}`, body: { status: "accepted" }, viewer: 403 },
};

test("every described operation has a sample", () => {
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(SAMPLES).sort());
});

describe.each(Object.entries(SAMPLES))("%s", (id, { path, body, viewer, foreign = 404 }) => {
  test("answers a planner key as described, and a viewer key as its role allows", async () => {
    const answer = await call(planner, path, body);
    expect(answer.status).toBe(200);
    const { schema } = operations.find(({ operationId }) => operationId === id).responses[200].content[
      "application/json"
    ];
    expect(z.fromJSONSchema(schema).safeParse(answer.body).error).toBeUndefined();
    expect((await call(await newKey(ours, "viewer"), path, body)).status).toBe(viewer);
  });

  test("refuses no key, a wrong one and a revoked one, and hides our ids from another health system", async () => {
    const [revoked, outsider] = [await newKey(ours, "planner"), await newKey(theirs, "planner")];
    await revokeKey(ours.owner, { keyId: revoked.id });
    expect((await call(screen, path, body)).status).toBe(401);
    const moved = { secret: outsider.secret.replace(theirs.healthSystem.id, ours.healthSystem.id) };
    for (const key of [undefined, { secret: "nonsense" }, moved, revoked])
      expect((await call(key, path, body)).status).toBe(401);
    const answer = await call(outsider, path, body);
    expect(answer.status).toBe(foreign);
    expect(JSON.stringify(answer.body)).not.toContain(groupId);
  });
});

test("the adopted plan comes with dates, and only for the days on which it is in force", async () => {
  const { body: plan } = await call(planner, `${group}/adopted-plan?date=${addDays(today, 1)}`);
  expect(plan).toMatchObject({ id: runId, dataVersion: 1, inForce: { first: today, last: addDays(today, 4) } });
  expect(plan.decisions.map(({ decision }) => decision)).toEqual(["submitted", "approved", "adopted"]);
  expect(plan.decisions[1]).toMatchObject({ by: "administrator", meaning: expect.stringMatching(/approve/i) });
  const roomy = plan.hospitals.find(({ hospital }) => hospital === "B");
  expect(roomy.units[0].spells).toEqual([{ state: "usable", ...plan.inForce }]);
  expect(roomy.days.at(-1)).toMatchObject({ date: plan.inForce.last, openBeds: 20 });
  expect((await call(planner, `${group}/adopted-plan?date=${addDays(today, 5)}`)).status).toBe(404);
});

test("pushed counts are stored whole or not at all, and pushing them again changes nothing", async () => {
  const desk = await newDesk(ours.planner);
  const push = (body) => call(planner, `/patient-groups/${desk.groupId}/counts`, body);
  const good = { date: "2026-01-01", hospital: "Łódź", admissions: 1, census: 10 };
  for (const [bad, cause] of [
    [{ ...good, census: 11 }, /counts\[1\].*twice/],
    [{ ...good, date: "01/02/2026" }, /counts\[1\]\.date/],
    [{ ...good, date: addDays(today, 2) }, /future/],
    [{ ...good, admissions: -3 }, /counts\[1\]\.admissions/],
    [{ ...good, patient: "x" }, /patient/],
  ]) {
    expect(await push({ counts: [good, bad] })).toMatchObject({
      status: 400,
      body: { error: { message: expect.stringMatching(cause) } },
    });
  }
  expect((await push("{")).body.error.message).toMatch("not valid JSON");
  const latin1 = Buffer.from(JSON.stringify({ counts: [{ ...good, hospital: "Hôpital" }] }), "latin1");
  expect(await push(latin1)).toMatchObject({
    status: 400,
    body: { error: { message: expect.stringMatching(/UTF-8/) } },
  });
  expect((await push(" ".repeat(2_000_001))).status).toBe(413);
  expect(await desk.counts()).toEqual([]);
  const warnings = ['"Łódź" is a new hospital'];
  expect((await push({ counts: [good, good] })).body).toEqual({
    dataVersion: 1,
    changed: true,
    added: 1,
    corrected: 0,
    warnings,
  });
  expect((await push({ counts: [good] })).body).toMatchObject({ dataVersion: 1, changed: false });
});

test("a pushed file in doubt is refused until a person has settled one like it; patients' rows always are", async () => {
  const desk = await newDesk(ours.planner);
  const push = (text, query = "") =>
    call(planner, `/patient-groups/${desk.groupId}/imports?name=night.csv${query}`, text);
  const doubtful = `${HEADER}\n03/04/2026,A,1,10`;
  expect(await push(doubtful)).toMatchObject({ status: 422, body: { failure: expect.stringMatching(/Answer once/) } });
  const patients = await push("hospital,admitted,discharged\nA,2026-01-01,2026-01-03");
  expect(patients).toMatchObject({ status: 422, body: { failure: expect.stringMatching(/lists patients/) } });
  expect(await asOwner("SELECT FROM import_draft WHERE patient_group_id = $1", [desk.groupId])).toEqual([]);

  await desk.load([HEADER, "31/03/2026,A,2,9"]);
  const { body, headers } = await push(doubtful, "&wait=0");
  await waitForJob(ours.planner, body.id);
  expect((await call(planner, headers.get("location").replace("/api/v1", ""))).body.result).toMatchObject({ added: 1 });
  expect(await desk.counts()).toEqual(["2026-03-31,A,2,9", "2026-04-03,A,1,10"]);
});

test.each(["plan.run", "plan.submit", "plan.decide", "plan.adopt", "system.manage"])(
  "no key is let in for %s",
  async (permission) => {
    const operation = { id: "x", name: "x", path: "/x", permission };
    await expect(admitKey(platform, planner.secret, operation)).rejects.toThrow("No key may do this.");
  },
);

test("a key is stored only as a hash, and its life is in the audit log", async () => {
  const key = await newKey(ours, "viewer");
  await call(key, group);
  await call(key, `${group}/counts`, SAMPLES.pushCounts.body);
  await revokeKey(ours.owner, { keyId: key.id });
  await call(key, group);
  expect(await eventsOf(key)).toEqual(["key.created", "key.used", "key.refused", "key.revoked", "key.refused"]);
  expect((await listKeys(ours.owner)).find(({ id }) => id === key.id).lastUsedAt).not.toBeNull();
  for (const table of ["api_key", "audit_event"])
    expect(await asOwner(`SELECT FROM ${table} t WHERE strpos(t::text, $1) > 0`, [key.secret.slice(-64)])).toEqual([]);
});

test("the rate limit holds across web processes, for that key and that minute only", async () => {
  const second = await openPlatform({ DATABASE_URL: appUrl });
  onTestFinished(() => second.db.close());
  const at = (instant) => [platform, second].map((one) => ({ ...one, now: () => new Date(instant) }));
  const [key, other] = [await newKey(ours, "viewer"), await newKey(ours, "viewer")];
  const processes = at("2030-01-01T00:00:45Z");
  const answers = await Promise.all(
    Array.from({ length: REQUESTS_A_MINUTE + 5 }, (_, i) => call(key, "/patient-groups", undefined, processes[i % 2])),
  );
  const refused = answers.filter(({ status }) => status !== 200);
  expect(refused.map(({ status, headers }) => [status, headers.get("retry-after")])).toEqual(
    Array(5).fill([429, "15"]),
  );
  expect((await eventsOf(key)).filter((kind) => kind === "key.refused")).toHaveLength(1);
  expect((await call(other, "/patient-groups", undefined, processes[0])).status).toBe(200);
  expect((await call(key, "/patient-groups", undefined, at("2030-01-01T00:01:00Z")[0])).status).toBe(200);
});

test("a feed reads the advice, with what it reported", async () => {
  await settledMorning(ours.planner, advisedId);
  const key = await newKey(ours, "viewer");
  const { body } = await call(key, `${advised}/advice`);
  expect(body).toMatchObject({ date: today, updating: false, authority: { signedBy: ["administrator"] } });
  expect(body.hospitals[0]).toMatchObject({ hospital: "A", latest: { census: 13 } });
  expect(body.reports).toEqual([{ ...opened, number: 3, reason: null }]);
  expect(body.transfers).toMatchObject([{ status: "accepted", accepted: 2 }, { status: "asked" }]);
  expect((await call(key, `${group}/advice`)).body.error.message).toContain("No authority is in force");
});

test("a report is undone by the number that the advice gives it, and only once", async () => {
  const reports = async () => (await call(planner, `${advised}/advice`)).body.reports;
  await call(planner, `${advised}/actions`, opened);
  const [{ hospital, number }] = await reports();
  const undo = async () => (await call(planner, `${advised}/actions/undo`, { hospital, number })).status;
  expect([await undo(), await undo()]).toEqual([200, 409]);
  expect(await reports()).toEqual([]);
});
