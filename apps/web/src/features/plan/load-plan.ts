import type { PlanView, Run } from "@surgeplan/services/plans";
import { cache } from "react";
import type { SystemPageProps } from "~/server/group-page.ts";
import { type Member, requireMember } from "~/server/visitor.ts";

export type PlanPageProps = SystemPageProps<{ runId: string }>;

interface Loaded extends Member {
  run: Run;
  /** Absent until the run has been solved. The layout then shows its progress in place of the page. */
  plan: PlanView | undefined;
}

const load = cache(async (system: string, runId: string): Promise<Loaded> => {
  const member = await requireMember(system);
  const run = await member.api.plans.getRun({ runId });
  return { ...member, run, plan: run.figures ? await member.api.plans.get({ runId }) : undefined };
});

export async function loadPlan({ params }: Pick<PlanPageProps, "params">): Promise<Loaded> {
  const { system, runId } = await params;
  return load(system, runId);
}
