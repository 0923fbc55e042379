import type { Prisma } from "@surgeplan/db";
import {
  type Figures,
  figuresSchema,
  type ScenarioSettings,
  scenarioSettingsSchema,
} from "@surgeplan/planning/schemas";
import { z } from "zod";
import { agentSchema } from "../access/actor.ts";
import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { latestData } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { type JobState, stateOf } from "../jobs/get-job.ts";
import type { ProposalStatus } from "../proposals/move-proposal.ts";
import { runInput } from "./find-run.ts";

const RUNS_PER_PAGE = 30;

export interface Run {
  id: string;
  name: string;
  archived: boolean;
  groupId: string;
  settings: ScenarioSettings;
  version: number;
  /** The patient group has newer data than this run used. */
  outOfDate: boolean;
  createdBy: string;
  createdAt: string;
  job: JobState;
  status: ProposalStatus | "draft";
  figures: Figures | null;
}

/** Newest first. `where` must keep to one patient group. */
export async function loadRuns(reading: Reading, where: Prisma.RunWhereInput): Promise<Run[]> {
  const rows = await reading.tx.run.findMany({
    where,
    include: {
      scenario: true,
      job: { omit: { request: true, result: true } },
      result: { select: { figures: true, proposal: { select: { status: true } } } },
    },
    orderBy: { id: "desc" },
    take: RUNS_PER_PAGE,
  });
  const latest = rows[0] ? (await latestData(reading, rows[0].patientGroupId)).version : 0;
  return rows.map(({ id, patientGroupId, version, createdAt, scenario, job, result }) => ({
    id,
    name: scenario.name,
    archived: scenario.archived,
    groupId: patientGroupId,
    settings: scenarioSettingsSchema.parse(scenario.settings),
    version,
    outOfDate: version < latest,
    createdBy: agentSchema.parse(job.requestedBy).name,
    createdAt: createdAt.toISOString(),
    job: stateOf(job),
    status: result?.proposal?.status ?? "draft",
    figures: result && figuresSchema.parse(result.figures),
  }));
}

async function loadAdoptedRun(reading: Reading, groupId: string): Promise<Run | undefined> {
  return (await loadRuns(reading, { patientGroupId: groupId, result: { proposal: { status: "adopted" } } }))[0];
}

export const getAdoptedRun = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<Run | null> => {
    await findGroup(reading, groupId);
    return (await loadAdoptedRun(reading, groupId)) ?? null;
  },
);

export const listRuns = defineRead(
  {
    permission: "plan.read",
    input: groupInput.extend({ before: z.uuid().optional(), archived: z.boolean().default(false) }),
  },
  async (
    reading,
    { groupId, before, archived },
  ): Promise<{ runs: Run[]; older: string | undefined; adopted: Run | undefined }> => {
    await findGroup(reading, groupId);
    const runs = await loadRuns(reading, { patientGroupId: groupId, id: { lt: before }, scenario: { archived } });
    return { runs, adopted: await loadAdoptedRun(reading, groupId), older: runs[RUNS_PER_PAGE - 1]?.id };
  },
);

export async function loadRun(reading: Reading, runId: string): Promise<Run> {
  return found((await loadRuns(reading, { id: runId }))[0], "plan");
}

export const getRun = defineRead(
  { permission: "plan.read", input: runInput },
  (reading, { runId }): Promise<Run> => loadRun(reading, runId),
);
