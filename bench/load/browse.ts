import { setTimeout as sleep } from "node:timers/promises";
import type { Session } from "../../test/cluster/session.ts";

export interface Read {
  page: string;
  ms: number;
  failed: boolean;
}

/** Today is opened most. Each is a whole page drawn on the server, which costs more than following a link. */
export function pagesOf(runId: string): string[] {
  const plan = ["", "/units", "/transfers", "/risk"].map((tab) => `/plans/${runId}${tab}`);
  return ["", "", "", ...plan, "/forecast", "/plans", "/plans/new", "/brief", "/data", "/approvals"];
}

export async function read(session: Session, page: string): Promise<Read> {
  const began = performance.now();
  const failed = await session.fetch(`/s/${session.slug}${page}`).then(
    // A page that breaks after its first bytes still has status 200, and carries the fault's digest.
    async (response) => /\\"digest\\":\\"\d/.test(await response.text()) || !response.ok,
    () => true,
  );
  return { page, ms: performance.now() - began, failed };
}

/** People open pages at random moments, whether or not their last has come, so a slow server gets no respite. */
export async function browse(
  people: Session[],
  pages: string[],
  { seconds, secondsApart }: { seconds: number; secondsApart: number },
): Promise<Read[]> {
  const pick = <Item>(items: Item[]): Item | undefined => items[Math.floor(Math.random() * items.length)];
  const pause = (): number => (-Math.log(1 - Math.random()) * secondsApart) / people.length;
  const reads: Promise<Read>[] = [];
  const began = performance.now();
  for (let due = 0; due < seconds; due += pause()) {
    await sleep(Math.max(0, began + 1000 * due - performance.now()));
    const person = pick(people);
    if (person) reads.push(read(person, pick(pages) ?? ""));
  }
  return Promise.all(reads);
}
