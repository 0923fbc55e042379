import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { loadedOnce } from "../src/access/loaded-once.ts";
import { forOnePage } from "../src/access/page-reads.ts";
import { inTransaction } from "../src/access/transaction.ts";
import { defineRead } from "../src/access/use-case.ts";
import { getGroupData, saveHospitals } from "../src/data/index.ts";
import { requestForecast } from "../src/forecasts/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { loadResult } from "../src/jobs/kept-results.ts";
import { install, newGroupWithData, newHealthSystem } from "./installation.ts";

const { platform, asOwner } = await install();

test("the reads of one page share what they load, but for another group, another page or a change", async () => {
  const { planner } = await newHealthSystem(platform);
  const groupId = await newGroupWithData(planner);
  const page = forOnePage(planner);
  const firstName = async (actor) => (await getGroupData(actor, { groupId })).hospitals[0].name;
  const [first] = (await getGroupData(page, { groupId })).hospitals;

  await saveHospitals(planner, { hospitals: [{ ...first, name: "Renamed" }] });
  expect([await firstName(page), await firstName(planner)]).toEqual([first.name, "Renamed"]);
  await expect(getGroupData(page, { groupId: crypto.randomUUID() })).rejects.toThrow("no such patient group");
  // Had it used the page's list, it would have found nothing to change.
  await saveHospitals(page, { hospitals: [first] });
  expect(await firstName(planner)).toBe(first.name);
});

const ask = defineRead({ permission: "data.read", input: z.string() }, async ({ tx }, sql) => {
  const [{ answer }] = await tx.$queryRawUnsafe(`SELECT (${sql})::text AS answer`);
  return answer;
});
const TRANSACTION = "pg_current_xact_id()";

test("reads that follow one another share a transaction, which ends by itself", async () => {
  const page = forOnePage((await newHealthSystem(platform)).planner);
  const ids = [await ask(page, TRANSACTION), ...(await Promise.all([ask(page, TRANSACTION), ask(page, TRANSACTION)]))];
  expect(new Set(ids).size).toBe(1);
  await expect.poll(() => asOwner("SELECT pg_xact_status($1) AS status", [ids[0]])).toEqual([{ status: "committed" }]);
  expect(await ask(page, TRANSACTION)).not.toBe(ids[0]);
});

test("a read that fails takes no other with it, and those after it are still fenced", async () => {
  const { planner, healthSystem } = await newHealthSystem(platform);
  const page = forOnePage(planner);
  const visible = "SELECT string_agg(slug, ',') FROM health_system";
  const answers = await Promise.allSettled([ask(page, visible), ask(page, "1 / 0"), ask(page, visible)]);
  expect(answers.map(({ value }) => value)).toEqual([healthSystem.slug, undefined, healthSystem.slug]);
  expect(answers[1].reason.message).toContain("division by zero");
});

test("a load that failed is made again, and one that succeeded is not", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("The transaction has ended")).mockResolvedValue("loaded");
  const [once, reading] = [loadedOnce(load), { loaded: new Map() }];
  await expect(once(reading)).rejects.toThrow("has ended");
  expect([await once(reading), await once(reading)]).toEqual(["loaded", "loaded"]);
  expect(load).toHaveBeenCalledTimes(2);
});

test("reads that are waiting fail together when no transaction can begin", async () => {
  const { planner } = await newHealthSystem(platform);
  const inHealthSystem = vi.fn().mockRejectedValue(new Error("No connection"));
  const page = forOnePage({ ...planner, platform: { ...platform, db: { inHealthSystem } } });
  const answers = await Promise.allSettled([1, 2, 3].map(() => page.page.transact(async () => "read")));
  expect(answers.map(({ reason }) => reason.message)).toEqual(Array(3).fill("No connection"));
  expect(inHealthSystem).toHaveBeenCalledOnce();
});

test("queries that are asked for together do not wait for each other's answers", async () => {
  const { healthSystem } = await newHealthSystem(platform);
  const sent = vi.spyOn(pg.Connection.prototype, "bind");
  onTestFinished(() => sent.mockRestore());
  const marker = crypto.randomUUID();
  await platform.db.inHealthSystem(healthSystem.id, async (tx) => {
    const sentByFirstAnswer = tx.$queryRaw`SELECT ${"first"}::text`.then(() =>
      sent.mock.calls.flatMap(([{ values }]) => values),
    );
    const [values] = await Promise.all([sentByFirstAnswer, tx.$queryRaw`SELECT ${marker}::text`]);
    expect(values).toContain(marker);
  });
});

test("a read within a read does not wait behind itself", async () => {
  const outer = defineRead({ permission: "data.read", input: z.void() }, ({ actor }) => ask(actor, "1"));
  expect(await outer(forOnePage((await newHealthSystem(platform)).planner))).toBe("1");
});

test("a result that is kept is given to no other health system, and no caller can alter it", async () => {
  const [ours, theirs] = [await newHealthSystem(platform), await newHealthSystem(platform)];
  const { jobId } = await requestForecast(ours.planner, { groupId: await newGroupWithData(ours.planner) });
  await waitForJob(ours.planner, jobId);
  const resultFor = ({ healthSystem }) =>
    inTransaction(platform, healthSystem.id, (reading) => loadResult(reading, jobId));
  const first = await resultFor(ours);
  first.version = 99;
  expect(await resultFor(ours)).toEqual({ ...first, version: 1 });
  expect(await resultFor(theirs)).toBeNull();
});
