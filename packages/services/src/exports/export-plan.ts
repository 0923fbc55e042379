import { type Report, type Section, writePdf, writeWorkbook } from "@surgeplan/reports";
import type { Actor } from "../access/actor.ts";
import type { Download } from "../access/download.ts";
import type { Change } from "../access/transaction.ts";
import { defineChange, type UseCase } from "../access/use-case.ts";
import { findGroup } from "../data/patient-groups.ts";
import { findSolvedRun, runInput, type SolvedRun } from "../plans/find-run.ts";
import { loadPlan, type PlanView } from "../plans/get-plan.ts";
import { loadRun } from "../plans/runs.ts";
import { loadProposal } from "../proposals/get-proposal.ts";
import {
  actionsSection,
  assumptionsSections,
  daysSection,
  shortageSections,
  summarySection,
  transfersSection,
  unitsSection,
} from "./plan-report.ts";
import { footerOf, signaturesSection } from "./provenance.ts";

type Context = Change & { actor: Actor };
type Write = (context: Context, run: SolvedRun) => Promise<Download["body"]>;

function defineExport(ending: string, type: string, write: Write): UseCase<typeof runInput, Download> {
  return defineChange({ permission: "plan.read", input: runInput }, async (context, { runId }): Promise<Download> => {
    const run = await findSolvedRun(context, runId);
    const name = `${run.name}.${ending}`;
    context.record({ kind: "plan.exported", object: run, after: { file: name } });
    return { name, type, body: await write(context, run) };
  });
}

async function planReport(context: Context, run: SolvedRun, more: (plan: PlanView) => Section[]): Promise<Report> {
  const { healthSystem } = context.actor;
  const plan = await loadPlan(context, run.id);
  const proposal = await loadProposal(context, run.id);
  const { demand } = (await loadRun(context, run.id)).settings;
  const basis = demand.from === "observed" ? "with hindsight" : "from a forecast";
  const about = `${(await findGroup(context, run.groupId)).name}, planned ${basis}, on data version ${run.version}.`;
  return {
    title: run.name,
    footer: footerOf(healthSystem, proposal),
    sections: [
      summarySection(plan, about),
      ...shortageSections(plan),
      signaturesSection(proposal, healthSystem),
      actionsSection(plan),
      ...assumptionsSections(plan),
      ...more(plan),
    ],
  };
}

export const exportPlanPdf = defineExport("pdf", "application/pdf", async (context, run) =>
  writePdf(await planReport(context, run, () => [])),
);

export const exportPlanWorkbook = defineExport(
  "xlsx",
  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  async (context, run) =>
    writeWorkbook(
      await planReport(context, run, (plan) => [unitsSection(plan), transfersSection(plan), daysSection(plan)]),
    ),
);

/** The very text that was hashed, so that its SHA-256 is the fingerprint on the plan's page. */
function stored(column: "problem" | "plan"): Write {
  return async ({ tx }, { id }) =>
    (await tx.runResult.findFirstOrThrow({ where: { runId: id }, select: { problem: true, plan: true } }))[column];
}

export const exportProblemFile = defineExport("problem.json", "application/json", stored("problem"));
export const exportPlanFile = defineExport("plan.json", "application/json", stored("plan"));
