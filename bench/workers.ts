// The same batch of single-threaded solves, on one worker and then on two. Uses Redis if REDIS_URL is set.
import { waitForJob } from "@surgeplan/services/jobs";
import { runScenario } from "@surgeplan/services/plans";
import { Cluster } from "../test/cluster/cluster.ts";
import { scenario, seedHealthSystem } from "../test/cluster/health-system.ts";

const SOLVES = 8;
/** Limited by work. A time limit would end on time however little of a core it got. */
const WORK = 10;

await using cluster = await Cluster.create({ SURGEPLAN_SOLVER_THREADS: "1", REDIS_URL: process.env.REDIS_URL });
await cluster.migrate();
const { planner, groupId } = await seedHealthSystem(await cluster.platform(), "system", 365);

async function secondsFor(solves: number, work: number): Promise<number> {
  const began = performance.now();
  const runIds: string[] = [];
  while (runIds.length < solves) runIds.push((await runScenario(planner, scenario(groupId, { work }))).runId);
  for (const runId of runIds) {
    const { failure } = await waitForJob(planner, runId);
    if (failure) throw new Error(failure);
  }
  return (performance.now() - began) / 1000;
}

console.log(`| Workers | ${SOLVES} solves | Speed |\n|--:|--:|--:|`);
let alone: number | undefined;
for (const workers of [1, 2]) {
  await cluster.start("worker");
  // The first job of all also fills Node's compile cache.
  await secondsFor(workers, 0.01);
  const seconds = await secondsFor(SOLVES, WORK);
  alone ??= seconds;
  console.log(`| ${workers} | ${seconds.toFixed(1)} s | ${(alone / seconds).toFixed(2)} |`);
}
