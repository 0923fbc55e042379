// The same batches of jobs, on one worker and then on two. Uses Redis if REDIS_URL is set.
import { setTimeout as sleep } from "node:timers/promises";
import { addDays, dateIn } from "@surgeplan/domain";
import { requestBacktest } from "@surgeplan/services/forecasts";
import { getJob } from "@surgeplan/services/jobs";
import { runScenario } from "@surgeplan/services/plans";
import { Cluster } from "../test/cluster/cluster.ts";
import { scenario, seedHealthSystem } from "../test/cluster/health-system.ts";

interface Batch {
  name: string;
  jobs: number;
  /** Gives the job's id. */
  request(): Promise<string>;
}

await using cluster = await Cluster.create({ REDIS_URL: process.env.REDIS_URL });
await cluster.migrate();
const { planner, groupId } = await seedHealthSystem(await cluster.platform(), "system", 365);
const today = dateIn("UTC", planner.platform.now());
const pastYear = { groupId, from: addDays(today, -300), to: addDays(today, -15), days: 14 };

const BATCHES: Batch[] = [
  {
    name: "tests of past accuracy, on one thread each",
    jobs: 8,
    request: async () => (await requestBacktest(planner, pastYear)).jobId,
  },
  {
    // Limited by work. A time limit would end on time however little of a core it got.
    name: "solves of 3 million moves, on two threads each",
    jobs: 4,
    request: async () => (await runScenario(planner, scenario(groupId, { work: 3 }))).runId,
  },
];

async function secondsFor(jobs: number, request: Batch["request"]): Promise<number> {
  const began = performance.now();
  const jobIds: string[] = [];
  while (jobIds.length < jobs) jobIds.push(await request());
  // A plain query, because this process shares the cores with the workers.
  while ((await cluster.asOwner("SELECT FROM pending_job LIMIT 1")).length > 0) await sleep(200);
  const seconds = (performance.now() - began) / 1000;
  for (const jobId of jobIds) {
    const { status, failure } = await getJob(planner, { jobId });
    if (status !== "done") throw new Error(failure ?? status);
  }
  return seconds;
}

const seconds: number[][] = BATCHES.map(() => []);
for (const workers of [1, 2]) {
  await cluster.start("worker");
  for (const [i, { jobs, request }] of BATCHES.entries()) {
    // A worker's first job also loads and compiles its code.
    await secondsFor(workers, request);
    seconds[i]?.push(await secondsFor(jobs, request));
  }
}

console.log("| Batch | One worker | Two workers | Times as fast |\n|---|--:|--:|--:|");
for (const [i, { name, jobs }] of BATCHES.entries()) {
  const [one = 0, two = 0] = seconds[i] ?? [];
  const figures = [`${one.toFixed(1)} s`, `${two.toFixed(1)} s`, (one / two).toFixed(2)];
  console.log(`| ${jobs} ${name} | ${figures.join(" | ")} |`);
}
