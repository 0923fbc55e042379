import { expect, test } from "vitest";
import { listEvents } from "../src/audit/index.ts";
import { createPatientGroup, getGroupData, listPatientGroups } from "../src/data/index.ts";
import { eachHealthSystem } from "../src/health-systems/directory.ts";
import { actAs, findVisitor } from "../src/identity/index.ts";
import { openPlatform } from "../src/index.ts";
import { install, newGroupWithData, newHealthSystem, signedIn } from "./installation.ts";
import { runSql } from "./start-postgres.ts";

const { platform, asOwner, ownerUrl, appUrl } = await install({ worker: false });
const ours = await newHealthSystem(platform);
const theirs = await newHealthSystem(platform);
const theirGroup = await newGroupWithData(theirs.planner);

const SHARED_TABLES = {
  _prisma_migrations: "belongs to the installation, and the app can only read it",
  person: "one person can belong to several health systems",
  sign_in: "belongs to a person",
  password_reset: "belongs to a person",
  throttle: "counts guesses made before any health system is known, under hashed keys",
  outgoing_mail: "holds only sealed messages, for workers that serve every health system",
  directory_entry: "holds only each health system's short name and id",
  pending_job: "holds only ids, for workers that serve every health system",
  pending_delivery: "holds only ids, for workers that serve every health system",
  worker_heartbeat: "belongs to the installation",
};

const fenced = async () =>
  (await asOwner("SELECT relname FROM pg_class WHERE relkind IN ('r', 'p') AND relnamespace = 'public'::regnamespace"))
    .map(({ relname }) => relname)
    .filter((name) => !(name in SHARED_TABLES));

test("every table has forced row security, or a reason not to", async () => {
  const open = await asOwner(
    `SELECT relname FROM pg_class c WHERE relname = ANY($1) AND relnamespace = 'public'::regnamespace
     AND NOT (relrowsecurity AND relforcerowsecurity AND EXISTS (SELECT FROM pg_policy WHERE polrelid = c.oid AND polname = 'own_rows'))`,
    [await fenced()],
  );
  expect(open).toEqual([]);
});

test("every unique key, and every foreign key between fenced tables, holds the health system", async () => {
  const tables = (await fenced()).filter((name) => name !== "health_system");
  const keys = await asOwner(
    `SELECT pg_get_indexdef(indexrelid) AS definition FROM pg_index WHERE indisunique AND indrelid::regclass::text = ANY($1)
     UNION ALL SELECT pg_get_constraintdef(oid) FROM pg_constraint
     WHERE contype = 'f' AND conrelid::regclass::text = ANY($1) AND confrelid::regclass::text = ANY($1)`,
    [tables],
  );
  expect(keys.length).toBeGreaterThan(tables.length);
  expect(keys.filter(({ definition }) => !definition.includes("health_system_id"))).toEqual([]);
});

test("with no health system chosen, the app's role sees no fenced row", async () => {
  expect(await asOwner("SELECT FROM daily_count")).not.toHaveLength(0);
  for (const table of await fenced()) expect(await runSql(appUrl, `SELECT FROM "${table}"`), table).toEqual([]);
});

test("the migrations made every column that the schema names", async () => {
  await platform.db.shared(async (tx) => {
    const models = Object.keys(tx).filter((key) => !/^[_$]/.test(key) && tx[key]?.findMany);
    expect(models).toContain("auditEvent");
    for (const model of models) await tx[model].findMany({ take: 1 });
  });
});

test("another health system's things are not found", async () => {
  expect(await listPatientGroups(ours.planner)).toEqual([]);
  await expect(getGroupData(ours.planner, { groupId: theirGroup })).rejects.toMatchObject({ code: "not-found" });
  await expect(
    actAs(platform, await signedIn(platform, ours.owner.person), theirs.healthSystem.slug),
  ).rejects.toMatchObject({
    code: "not-found",
  });
});

test("transactions that queue for connections each get their own fence, and leave none behind", async () => {
  const wanted = Array.from({ length: 90 }, (_, n) => [ours.healthSystem.id, theirs.healthSystem.id, null][n % 3]);
  const look = async (tx) => (await tx.$queryRaw`SELECT current_health_system()::text AS id`)[0].id;
  const seen = wanted.map((id) => (id ? platform.db.inHealthSystem(id, look) : platform.db.shared(look)));
  expect(await Promise.all(seen)).toEqual(wanted);
  expect(await platform.db.inHealthSystem(ours.healthSystem.id, () => platform.db.shared(look))).toBeNull();
});

test("a row cannot be written into another health system", async () => {
  const smuggle = platform.db.inHealthSystem(ours.healthSystem.id, (tx) =>
    tx.patientGroup.createMany({ data: { healthSystemId: theirs.healthSystem.id, name: "Smuggled" } }),
  );
  await expect(smuggle).rejects.toThrow(/row-level security/);
});

test("a count cannot name a data version that is not its health system's", async () => {
  const count = {
    healthSystemId: ours.healthSystem.id,
    patientGroupId: theirGroup,
    version: 1,
    date: new Date(0),
    hospital: "A",
  };
  const insert = platform.db.inHealthSystem(ours.healthSystem.id, (tx) => tx.dailyCount.createMany({ data: count }));
  await expect(insert).rejects.toMatchObject({ code: "P2003" });
});

test("the app refuses to start as a role that row security does not bind", async () => {
  await expect(openPlatform({ DATABASE_URL: ownerUrl })).rejects.toThrow(/can bypass row security/);
});

test("a refusal is recorded although nothing else is", async () => {
  await expect(createPatientGroup(ours.viewer, { name: "Mine" })).rejects.toThrow("This needs the planner role.");
  const [latest] = await listEvents(ours.auditor, {});
  expect(latest).toMatchObject({ kind: "access.refused", actorName: "viewer", object: { id: "data.change" } });
});

test("a sign-in shows its holder's memberships and no others, and an unknown one shows none", async () => {
  const { signInId } = await signedIn(platform, ours.viewer.person);
  const visible = (id) =>
    platform.db.asHolderOf(id, (tx) =>
      Promise.all([tx.membership.count(), tx.healthSystem.count(), tx.patientGroup.count()]),
    );
  expect([await visible(signInId), await visible(crypto.randomUUID())]).toEqual([
    [1, 1, 0],
    [0, 0, 0],
  ]);
  expect((await findVisitor(platform, signInId)).memberships).toEqual([
    { healthSystem: ours.healthSystem, roles: ["viewer"], hospitals: [] },
  ]);
});

test("a paced round visits every health system, unless it is stopped", async () => {
  const stopping = new AbortController();
  const round = () => eachHealthSystem(platform, { withinMs: 2, stopping: stopping.signal });
  expect(await Array.fromAsync(round())).toEqual(expect.arrayContaining([ours.healthSystem, theirs.healthSystem]));
  const begun = round();
  await begun.next();
  stopping.abort();
  expect(await Array.fromAsync(begun)).toEqual([]);
});
