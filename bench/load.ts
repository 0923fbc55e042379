// Many people read pages while a solve runs. Give the years of data to try; the default is 1 and 10.
import type { JobState } from "@surgeplan/services/jobs";
import { Cluster } from "../test/cluster/cluster.ts";
import { scenario } from "../test/cluster/health-system.ts";
import { until } from "../test/cluster/service.ts";
import { Session } from "../test/cluster/session.ts";
import { browse, pagesOf, type Read, read } from "./load/browse.ts";
import { fill } from "./load/fill.ts";

const SYSTEMS = 100;
const PEOPLE = 50;
const SECONDS_APART = 5;
const WARM_UP_ROUNDS = 10;

function print(size: string, load: string, reads: Read[]): void {
  const times = reads.map(({ ms }) => Math.round(ms)).sort((a, b) => a - b);
  const [median, high, slowest] = [0.5, 0.95, 1].map((share) => times[Math.ceil(share * times.length) - 1]);
  const errors = reads.filter(({ failed }) => failed).length;
  console.log(`| ${size} | ${load} | ${reads.length} | ${median} ms | ${high} ms | ${slowest} ms | ${errors} |`);
}

async function measure(years: number): Promise<void> {
  await using cluster = await Cluster.create();
  await cluster.migrate();
  const { slugs, groupId, runId } = await fill(cluster, SYSTEMS, years);
  const [stored] = await cluster.asOwner<{ counts: number; size: string }>(
    "SELECT count(*)::int AS counts, pg_size_pretty(pg_database_size(current_database())) AS size FROM daily_count",
  );
  const size = `${years} (${stored?.counts.toLocaleString("en")} counts, ${stored?.size})`;
  const [web] = await Promise.all([cluster.start("web"), cluster.start("worker")]);
  const signIn = async (slug: string): Promise<Session> =>
    Session.signIn(await cluster.platform(), web.url, slug, "planner");
  const solver = await signIn("system-0");
  const people: Session[] = [];
  for (const slug of slugs.slice(-PEOPLE)) people.push(await signIn(slug));
  const pages = pagesOf(runId);

  const alone: Read[] = [];
  for (let round = 0; round < 2 * WARM_UP_ROUNDS; round++)
    for (const page of pages) alone.push(await read(solver, page));
  print(size, "Baseline: one page at a time", alone.slice(alone.length / 2));

  const job = {
    jobId: (await solver.mutate<{ runId: string }>("plans.run", scenario(groupId, { seconds: 600 }))).runId,
  };
  const state = (): Promise<JobState> => solver.query("jobs.get", job);
  await until("the search is under way", async () => (await state()).progress?.best);
  const reads = await browse(people, pages, { seconds: 60, secondsApart: SECONDS_APART });
  if ((await state()).ended) throw new Error("The solve ended before the reading did");
  print(size, `${PEOPLE} people and a solve`, reads);
}

console.log(
  "| Years of data | Load | Pages | Median | 95th percentile | Slowest | Errors |\n|---|---|--:|--:|--:|--:|--:|",
);
for (const years of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1, 10]) await measure(years);
