import { sha256 } from "@surgeplan/ledger";
import { appRouter, DOWNLOADS, handleDownload } from "../../packages/api/src/index.ts";

const contextOf = (actor) => ({ platform: actor.platform, actor: async () => actor });

export const apiAs = (actor) => appRouter.createCaller(contextOf(actor));

export const QUERIES = Object.entries(appRouter._def.procedures).flatMap(([name, { _def }]) =>
  _def.type === "query" ? name : [],
);
export const FILES = [...DOWNLOADS.keys()];

export async function download(actor, name, input = {}) {
  const response = await handleDownload(
    new Request(`http://localhost/?${new URLSearchParams(input)}`),
    name,
    contextOf(actor),
  );
  if (!response.ok) throw new Error(`${name}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

/** What people have signed or relied on, and must read the same in every release. */
export async function evidence(actor, { groupId, runIds, importedVersion: version }) {
  const plans = {};
  for (const [role, runId] of Object.entries(runIds)) {
    const { status, steps } = await apiAs(actor).proposals.get({ runId });
    plans[role] = {
      status,
      steps: steps.map(({ status, signature }) => [status, signature?.hash ?? null]),
      problem: sha256(await download(actor, "problem.json", { runId })),
      plan: sha256(await download(actor, "plan.json", { runId })),
    };
  }
  const counts = sha256(await download(actor, "counts", { groupId, version }));
  return { plans, counts, sourceFile: sha256(await download(actor, "source-file", { groupId, version })) };
}
