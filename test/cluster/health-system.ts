import { dateIn, type Role } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import type { Actor, HealthSystem, Platform } from "@surgeplan/services";
import { createPatientGroup } from "@surgeplan/services/data";
import { addAccount, createHealthSystem } from "@surgeplan/services/health-systems";
import { actorFor } from "@surgeplan/services/identity";
import type { runScenario } from "@surgeplan/services/plans";
import { setRoutine } from "@surgeplan/services/routine";
import { inChange } from "../../packages/services/src/access/transaction.ts";
import { saveDataVersion } from "../../packages/services/src/data/save-data-version.ts";

export const PASSWORD = "a long test passphrase";

export interface Staffed extends HealthSystem {
  planner: Actor;
  /** Also an auditor. */
  administrator: Actor;
}

export interface Seeded extends Staffed {
  groupId: string;
}

export async function addHealthSystem(platform: Platform, slug: string, timeZone = "UTC"): Promise<Staffed> {
  const healthSystem = await createHealthSystem(platform, { slug, name: slug, timeZone, synthetic: true });
  const member = async (name: string, roles: Role[]): Promise<Actor> => {
    const account = { email: `${name}@${slug}.test`, name, password: PASSWORD, roles };
    return actorFor(platform, await addAccount(platform, healthSystem.id, account), { healthSystem, roles });
  };
  const planner = await member("planner", ["planner"]);
  return { ...healthSystem, planner, administrator: await member("administrator", ["administrator", "auditor"]) };
}

/** Five synthetic hospitals with counts up to yesterday. New data sets off no job. */
export async function seedHealthSystem(platform: Platform, slug: string, historyDays: number): Promise<Seeded> {
  const staffed = await addHealthSystem(platform, slug);
  const { planner } = staffed;
  const { id: groupId } = await createPatientGroup(planner, { name: "Intensive care" });
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  const { units, counts } = syntheticRegion({ seed: 3, today: dateIn("UTC", platform.now()), historyDays });
  await inChange(platform, staffed.id, planner.agent, (change) =>
    saveDataVersion(change, groupId, { source: { name: "Synthetic data" }, counts, units }),
  );
  return { ...staffed, groupId };
}

/** Too hard to prove optimal, so a solve lasts as long as it is told to. */
export function scenario(
  groupId: string,
  effort: { seconds: number } | { work: number },
): Parameters<typeof runScenario>[1] {
  const rules = { maxOccupancy: 0.8, transfers: { cost: 0.1 } };
  return {
    groupId,
    name: "A scenario",
    settings: { demand: { from: "forecast" }, days: 21, rules, ...effort },
  };
}
