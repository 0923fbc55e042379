import { canonicalJson } from "@surgeplan/ledger";
import { expect, test } from "vitest";
import { inChange } from "../src/access/transaction.ts";
import { exportBundle, exportCsv, exportFhir, listEvents, listFilterChoices, verifyLog } from "../src/audit/index.ts";
import { createPatientGroup, listPatientGroups } from "../src/data/index.ts";
import { admitKey, createKey } from "../src/feeds/index.ts";
import { removeMember } from "../src/members/index.ts";
import { addMember, install, newHealthSystem, textOf } from "./installation.ts";
import { runSql } from "./start-postgres.ts";

const { platform, asOwner, appUrl } = await install({ worker: false });

test("a thousand simultaneous changes are numbered with no gap, even when others fail, and verify", async () => {
  const { planner, auditor, healthSystem } = await newHealthSystem(platform);
  const results = await Promise.allSettled(
    Array.from({ length: 1050 }, (_, i) =>
      inChange(platform, healthSystem.id, planner.agent, async ({ tx, record }) => {
        const group = await tx.patientGroup.create({
          data: { healthSystemId: healthSystem.id, name: `Group ${i % 1000}` },
        });
        record({ kind: "patient-group.created", object: group });
      }),
    ),
  );
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1000);
  const events = await asOwner("SELECT number, kind FROM audit_event WHERE health_system_id = $1 ORDER BY number", [
    healthSystem.id,
  ]);
  expect(events.map(({ number }) => number)).toEqual(events.map((_, i) => i + 1));
  expect(events.filter(({ kind }) => kind === "patient-group.created")).toHaveLength(1000);
  expect(await verifyLog(auditor)).toMatchObject({ ok: true, events: events.length });
  const rows = (await textOf(exportCsv(auditor, { kind: "patient-group.created" }))).trim().split("\n");
  expect(new Set(rows).size).toBe(1001);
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

test.each([
  "audit_event",
  "data_version",
  "daily_count",
  "dataset",
  "run",
  "run_result",
  "proposal_step",
  "plan_comment",
  "audit_checkpoint",
])("the app's role cannot alter %s", async (table) => {
  for (const sql of [
    `UPDATE ${table} SET health_system_id = health_system_id`,
    `DELETE FROM ${table}`,
    `TRUNCATE ${table} CASCADE`,
  ]) {
    await expect(runSql(appUrl, sql)).rejects.toThrow(/permission denied/);
  }
});

test("whatever people type is stored as it was hashed, and does nothing in a spreadsheet", async () => {
  const { auditor, healthSystem } = await newHealthSystem(platform);
  const planner = await addMember(platform, healthSystem, ["planner"], "=1+1");
  const after = JSON.parse(
    '{"__proto__":{"$type":"Raw"},"<b>x</b>":"Łódź\\n😀","numbers":[1e21,1e-7,0.30000000000000004]}',
  );
  await inChange(platform, healthSystem.id, planner.agent, async ({ record }) =>
    record({ kind: "data.changed", object: { id: "01", name: "St. Mary's: 3-East" }, after }),
  );
  const [event] = await listEvents(auditor, {});
  expect(canonicalJson(event.after)).toBe(canonicalJson(after));
  expect(await verifyLog(auditor)).toMatchObject({ ok: true });
  expect(await textOf(exportCsv(auditor, { object: "01" }))).toContain(
    ",'=1+1,data.changed,patient-group,01,St. Mary's: 3-East,",
  );
});

test("history is filtered by person, object, kind and local date, and pages without loss", async () => {
  const { auditor, planner, owner, healthSystem } = await newHealthSystem(platform);
  const at = (time) => ({ ...planner, platform: { ...platform, now: () => new Date(time) } });
  const first = await createPatientGroup(at("2026-03-07T10:59:59Z"), { name: "Saturday in Auckland" });
  for (let i = 0; i < 60; i++) await createPatientGroup(at("2026-03-07T11:00:00Z"), { name: `Sunday ${i}` });
  await removeMember(owner, { personId: planner.agent.id });

  const inAuckland = { ...auditor, healthSystem: { ...healthSystem, timeZone: "Pacific/Auckland" } };
  const sunday = { from: "2026-03-08", until: "2026-03-08", person: planner.agent.id };
  const page = await listEvents(inAuckland, sunday);
  const rest = await listEvents(inAuckland, { ...sunday, before: page.at(-1).number });
  expect([...page, ...rest].map(({ object }) => object.name)).toEqual(
    Array.from({ length: 60 }, (_, i) => `Sunday ${59 - i}`),
  );
  expect(await listEvents(inAuckland, { until: "2026-03-07" })).toMatchObject([{ object: { id: first.id } }]);
  expect(await listEvents(auditor, { object: first.id })).toHaveLength(1);
  expect(await listEvents(auditor, { kind: "member.removed" })).toMatchObject([
    { actorName: "owner", before: { roles: ["planner"] } },
  ]);
  expect((await listFilterChoices(auditor)).people.map(({ name }) => name)).toEqual([
    "Installation operator",
    "owner",
    "planner",
  ]);
});

test("each export is an event, and holds no other health system's", async () => {
  const [{ auditor }, other] = [await newHealthSystem(platform), await newHealthSystem(platform)];
  for (const download of [exportCsv, exportFhir, exportBundle]) {
    const text = await textOf(download(auditor, {}));
    expect(text).toContain(auditor.person.email);
    expect(text).not.toContain(other.healthSystem.slug);
  }
  expect(await listEvents(auditor, { kind: "audit.exported" })).toHaveLength(3);
  expect(JSON.parse(await textOf(exportFhir(auditor, { kind: "plan.adopted" })))).not.toHaveProperty("entry");
});

test("FHIR does not call a refused API call a success", async () => {
  const { auditor, owner } = await newHealthSystem(platform);
  const { secret } = await createKey(owner, { name: "Reader", role: "viewer" });
  const push = { id: "pushCounts", name: "push counts", permission: "data.change", path: "/counts" };
  await expect(admitKey(platform, secret, push)).rejects.toThrow("planner role");
  const { entry } = JSON.parse(await textOf(exportFhir(auditor, { kind: "key.refused" })));
  expect(entry).toMatchObject([{ resource: { outcome: "4" } }]);
});
