import { addDays, dateIn } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import type { Platform } from "@surgeplan/services";
import { typeCounts } from "@surgeplan/services/data";
import { requestForecast } from "@surgeplan/services/forecasts";
import { type Compute, type JobName, listPendingJobs, workOnJob } from "@surgeplan/services/jobs";
import { runScenario } from "@surgeplan/services/plans";
import { adoptPlan, decidePlan, submitPlan } from "@surgeplan/services/proposals";
import { forecastTask } from "../../apps/worker/src/tasks/forecast.ts";
import { solveTask } from "../../apps/worker/src/tasks/solve.ts";
import type { Cluster } from "../../test/cluster/cluster.ts";
import {
  addHealthSystem,
  PASSWORD,
  type Seeded,
  scenario,
  seedHealthSystem,
} from "../../test/cluster/health-system.ts";

const OWN_TABLES = ["membership", "directory_entry"];

export interface Filled {
  slugs: string[];
  groupId: string;
  runId: string;
}

/** Only the size of old forecasts and plans matters here, so each kind is worked out once and stored many times. */
function computeOnce(): Compute {
  const outputs = new Map<JobName, unknown>();
  const controls = { threads: 1, signal: new AbortController().signal, report: (): void => {} };
  return async ({ name, input }) => {
    const task = name === "solve" ? solveTask : forecastTask;
    if (!outputs.has(name)) outputs.set(name, await task(Object(input), controls));
    return { status: "done", output: outputs.get(name) };
  };
}

/** A data version for every day, and a forecast and a plan for every month. The last plan is adopted. */
async function live(platform: Platform, { groupId, planner, administrator }: Seeded, years: number): Promise<string> {
  const today = dateIn("UTC", platform.now());
  const { counts } = syntheticRegion({ seed: 4, today, historyDays: 365 * years });
  const days = Map.groupBy(counts, ({ date }) => date);
  for (let ago = 365 * years; ago > 0; ago--) {
    await typeCounts(planner, { groupId, counts: days.get(addDays(today, -ago)) ?? [] });
  }
  const compute = computeOnce();
  let runId = "";
  for (let month = 0; month < 12 * years; month++) {
    await requestForecast(planner, { groupId });
    ({ runId } = await runScenario(planner, scenario(groupId, { work: 0.1 })));
    for (const ids of await listPendingJobs(platform)) await workOnJob(platform, ids, compute);
  }
  await submitPlan(planner, { runId });
  await decidePlan(administrator, { runId, decision: "approved", password: PASSWORD });
  await adoptPlan(administrator, { runId, reason: "The best there is." });
  return runId;
}

async function copyRows(cluster: Cluster, from: string, to: string[]): Promise<void> {
  const owner = await cluster.connectAsOwner();
  const { rows: tables } = await owner.query<{ name: string; others: string }>(
    `SELECT table_name AS name, string_agg(quote_ident(column_name), ', ') FILTER (WHERE column_name <> 'health_system_id') AS others
     FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> ALL($1)
     GROUP BY table_name HAVING bool_or(column_name = 'health_system_id')`,
    [OWN_TABLES],
  );
  await owner.query("SET session_replication_role = replica");
  for (const { name, others } of tables) {
    await owner.query(`DELETE FROM "${name}" WHERE health_system_id = ANY($1)`, [to]);
    await owner.query(
      `INSERT INTO "${name}" (health_system_id, ${others})
       SELECT copy_id, ${others} FROM "${name}", unnest($2::uuid[]) AS copy_id WHERE health_system_id = $1`,
      [from, to],
    );
  }
  await owner.query("VACUUM ANALYZE");
  await owner.query("CHECKPOINT");
  await owner.end();
}

/** One health system is lived in through the use cases. The others have their own members, and a copy of its rows. */
export async function fill(cluster: Cluster, systems: number, years: number): Promise<Filled> {
  const platform = await cluster.platform();
  const slugs = Array.from({ length: systems }, (_, n) => `system-${n}`);
  const first = await seedHealthSystem(platform, "system-0", 1);
  const runId = await live(platform, first, years);
  const others: string[] = [];
  for (const slug of slugs.slice(1)) others.push((await addHealthSystem(platform, slug)).id);
  await copyRows(cluster, first.id, others);
  return { slugs, groupId: first.groupId, runId };
}
