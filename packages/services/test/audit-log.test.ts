import { expect, test } from "vitest";
import { inChange } from "../src/access/transaction.ts";
import { createPatientGroup, listPatientGroups } from "../src/data/index.ts";
import { install, newHealthSystem } from "./installation.ts";
import { runSql } from "./start-postgres.ts";

const { platform, asOwner, appUrl } = await install({ worker: false });

test("simultaneous changes are numbered with no gap, even when some fail", async () => {
  const { planner, healthSystem } = await newHealthSystem(platform);
  const results = await Promise.allSettled(
    Array.from({ length: 40 }, (_, i) => createPatientGroup(planner, { name: `Group ${i % 30}` })),
  );
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(30);
  const events = await asOwner("SELECT number, kind FROM audit_event WHERE health_system_id = $1 ORDER BY number", [
    healthSystem.id,
  ]);
  expect(events.map(({ number }) => number)).toEqual(events.map((_, i) => i + 1));
  expect(events.filter(({ kind }) => kind === "patient-group.created")).toHaveLength(30);
});

test("a change whose event cannot be written is not kept", async () => {
  const { planner, healthSystem } = await newHealthSystem(platform);
  const change = inChange(platform, healthSystem.id, planner.agent, async ({ tx, record }) => {
    await tx.patientGroup.create({ data: { healthSystemId: healthSystem.id, name: "Unrecorded" } });
    record({ kind: "patient-group.created", object: { id: "x", name: "PostgreSQL cannot store \0" } });
  });
  await expect(change).rejects.toThrow();
  expect(await listPatientGroups(planner)).toEqual([]);
});

test.each(["audit_event", "data_version", "daily_count", "dataset", "run", "run_result", "proposal_step"])(
  "the app's role cannot alter %s",
  async (table) => {
    for (const sql of [
      `UPDATE ${table} SET health_system_id = health_system_id`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table} CASCADE`,
    ]) {
      await expect(runSql(appUrl, sql)).rejects.toThrow(/permission denied/);
    }
  },
);
