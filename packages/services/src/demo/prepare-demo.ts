import { type DailyCount, dateIn, type ListedUnit, type Role } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import type { Actor, HealthSystem } from "../access/actor.ts";
import { inChange } from "../access/transaction.ts";
import { createPatientGroup, listPatientGroups } from "../data/patient-groups.ts";
import { saveDataVersion } from "../data/save-data-version.ts";
import { addAccount } from "../health-systems/add-account.ts";
import { createHealthSystem } from "../health-systems/create-health-system.ts";
import { actorFor, listMemberships } from "../identity/memberships.ts";
import { hashPassword } from "../identity/passwords.ts";
import type { Platform } from "../platform.ts";
import { DEMO, DEMO_ACCOUNTS, LED_HOSPITAL, SECOND_DEMO } from "./accounts.ts";
import { adviseDemo, requestDemoAnalyses } from "./advise-demo.ts";
import { planDemo } from "./plan-demo.ts";

const SEED = 3;

async function findActor(platform: Platform, email: string): Promise<Actor | undefined> {
  const person = await platform.db.shared((tx) => tx.person.findUnique({ where: { email } }));
  const memberships = person ? await listMemberships(platform, person.id) : [];
  const membership = memberships.find(({ healthSystem }) => email.endsWith(`@${healthSystem.slug}.test`));
  return person && membership ? actorFor(platform, person, membership) : undefined;
}

async function ensureMembers(platform: Platform, system: typeof DEMO, password: string): Promise<Map<Role, Actor>> {
  const actors = new Map<Role, Actor>();
  let healthSystem: HealthSystem | undefined;
  for (const account of DEMO_ACCOUNTS.filter((candidate) => candidate.system === system.name)) {
    let actor = await findActor(platform, account.email);
    healthSystem ??= actor?.healthSystem ?? (await createHealthSystem(platform, system));
    actor ??= actorFor(platform, await addAccount(platform, healthSystem.id, { ...account, password }), {
      healthSystem,
      roles: account.roles,
    });
    for (const role of account.roles) actors.set(role, actor);
  }
  return actors;
}

/** More patients than it is worth diverting. */
const PATIENTS_OVER = 3;

/** The lead's hospital has units ready that last night's census calls for, so there is something to do on any date. */
function withSomeToOpen(units: ListedUnit[], counts: DailyCount[]): ListedUnit[] {
  const census = counts.findLast(({ hospital }) => hospital === LED_HOSPITAL)?.census ?? 0;
  let beds = 0;
  return units.map((unit) => {
    if (unit.hospital !== LED_HOSPITAL || !unit.open) return unit;
    beds += unit.beds;
    return unit.level > 0 && beds > census - PATIENTS_OVER ? { ...unit, open: false, setupDays: 0 } : unit;
  });
}

async function ensureData(planner: Actor, size: "five" | "two"): Promise<string> {
  const { platform, healthSystem, agent } = planner;
  const [existing] = await listPatientGroups(planner, undefined);
  const { id } = existing ?? (await createPatientGroup(planner, { name: "Adult intensive care" }));
  const { hospitals, units, counts } = syntheticRegion({
    seed: SEED,
    size,
    today: dateIn(healthSystem.timeZone, platform.now()),
  });
  await inChange(platform, healthSystem.id, agent, async (change) => {
    await change.tx.hospital.createMany({
      data: hospitals.map(({ id: code, ...hospital }) => ({ healthSystemId: healthSystem.id, code, ...hospital })),
      skipDuplicates: true,
    });
    await saveDataVersion(change, id, {
      source: { name: "Synthetic data" },
      counts,
      units: withSomeToOpen(units, counts),
    });
  });
  return id;
}

function holder(actors: Map<Role, Actor>, role: Role): Actor {
  const actor = actors.get(role);
  if (!actor) throw new Error(`The demo has no ${role}`);
  return actor;
}

async function isComplete(platform: Platform): Promise<boolean> {
  const last = await findActor(platform, `planner@${SECOND_DEMO.slug}.test`);
  return (
    last !== undefined && (await platform.db.inHealthSystem(last.healthSystem.id, (tx) => tx.dataVersion.count())) > 0
  );
}

/** Makes the demo through the same use cases as people use. A start that was interrupted carries on. Needs a worker. */
export async function prepareDemo(platform: Platform, password: string, say: (step: string) => void): Promise<void> {
  // The password that is printed must be the one that works.
  const passwordHash = await hashPassword(password);
  await platform.db.shared((tx) =>
    tx.person.updateMany({ where: { email: { in: DEMO_ACCOUNTS.map(({ email }) => email) } }, data: { passwordHash } }),
  );
  if (!(await isComplete(platform))) {
    say("Making the synthetic demo with its plans and advice. This happens only once.");
    const actors = await ensureMembers(platform, DEMO, password);
    const planner = holder(actors, "planner");
    const administrator = holder(actors, "administrator");
    const groupId = await ensureData(planner, "five");
    const adoptedId = await planDemo(planner, administrator, groupId, password);
    await adviseDemo(planner, administrator, groupId, password);
    await requestDemoAnalyses(planner, groupId, adoptedId);
    await ensureData(holder(await ensureMembers(platform, SECOND_DEMO, password), "planner"), "two");
  }
}
