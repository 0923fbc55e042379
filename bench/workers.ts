// The same batches of single-threaded solves, on one worker and then on two. Uses Redis if REDIS_URL is set.
import { setTimeout as sleep } from "node:timers/promises";
import { getJob } from "@surgeplan/services/jobs";
import { runScenario } from "@surgeplan/services/plans";
import { Cluster } from "../test/cluster/cluster.ts";
import { scenario, seedHealthSystem } from "../test/cluster/health-system.ts";

/** Limited by work. A time limit would end on time however little of a core it got. */
const BATCHES = [
  { solves: 8, work: 10 },
  { solves: 4, work: 30 },
];

await using cluster = await Cluster.create({ SURGEPLAN_SOLVER_THREADS: "1", REDIS_URL: process.env.REDIS_URL });
await cluster.migrate();
const { planner, groupId } = await seedHealthSystem(await cluster.platform(), "system", 365);

async function secondsFor(solves: number, work: number): Promise<number> {
  const began = performance.now();
  const runIds: string[] = [];
  while (runIds.length < solves) runIds.push((await runScenario(planner, scenario(groupId, { work }))).runId);
  // A plain query, because this process shares the cores with the workers.
  while ((await cluster.asOwner("SELECT FROM pending_job LIMIT 1")).length > 0) await sleep(200);
  const seconds = (performance.now() - began) / 1000;
  for (const jobId of runIds) {
    const { status, failure } = await getJob(planner, { jobId });
    if (status !== "done") throw new Error(failure ?? status);
  }
  return seconds;
}

const seconds: number[][] = BATCHES.map(() => []);
for (const workers of [1, 2]) {
  await cluster.start("worker");
  // The first job of all also fills Node's compile cache.
  await secondsFor(workers, 0.01);
  for (const [i, { solves, work }] of BATCHES.entries()) seconds[i]?.push(await secondsFor(solves, work));
}

console.log("| Batch | One worker | Two workers | Times as fast |\n|---|--:|--:|--:|");
for (const [i, { solves, work }] of BATCHES.entries()) {
  const [one = 0, two = 0] = seconds[i] ?? [];
  const figures = [`${one.toFixed(1)} s`, `${two.toFixed(1)} s`, (one / two).toFixed(2)];
  console.log(`| ${solves} solves of ${work} million moves | ${figures.join(" | ")} |`);
}
