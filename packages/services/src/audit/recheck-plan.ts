import { isDeepStrictEqual } from "node:util";
import type { Row } from "@surgeplan/db";
import { planSchema, problemSchema } from "@surgeplan/domain";
import { canonicalJson, type LogEvent, sha256 } from "@surgeplan/ledger";
import { scorePlan } from "@surgeplan/solver/score";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { runInput } from "../plans/find-run.ts";
import { daysInForce } from "../proposals/get-proposal.ts";
import { loggedDaysInForce } from "./logged-days.ts";
import { eventsAbout } from "./read-events.ts";

const TOLERANCE = 1e-6;
const STEP_KINDS = /^plan\.(submitted|signed|approved|rejected|withdrawn|adopted|superseded|ended)$/;

export interface Check {
  claim: string;
  holds: boolean;
}

const factsSchema = z.record(z.string(), z.unknown()).catch({});

function solvedFacts(events: LogEvent[]): Record<string, unknown> {
  return factsSchema.parse(events.find(({ kind }) => kind === "plan.solved")?.after);
}

function checkDocuments(stored: Row.RunResult, events: LogEvent[]): Check[] {
  const logged = solvedFacts(events);
  return [
    { claim: "The stored input is the one that the log records", holds: sha256(stored.problem) === logged.problemHash },
    { claim: "The stored plan is the one that the log records", holds: sha256(stored.plan) === logged.planHash },
    {
      claim: "The figures, charts and risk shown are those that the log records",
      holds: sha256(stored.findings) === logged.findingsHash && isDeepStrictEqual(stored.figures, logged.figures),
    },
  ];
}

function rescore(stored: Row.RunResult): { keepsRules: boolean; sameFigures: boolean } {
  try {
    const plan = planSchema.parse(JSON.parse(stored.plan));
    const score = scorePlan(problemSchema.parse(JSON.parse(stored.problem)), plan);
    const agrees = (figure: "cost" | "surgeBedDays" | "shortagePatientDays"): boolean =>
      Math.abs(score[figure] - plan[figure]) <= TOLERANCE * Math.max(1, Math.abs(plan[figure]));
    const sameFigures = agrees("cost") && agrees("surgeBedDays") && agrees("shortagePatientDays");
    return { keepsRules: score.faults.length === 0, sameFigures };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof z.ZodError) return { keepsRules: false, sameFigures: false };
    throw error;
  }
}

async function checkPeople({ tx }: Reading, runId: string, events: LogEvent[]): Promise<Check> {
  const steps = await tx.proposalStep.findMany({ where: { runId } });
  const comments = await tx.planComment.findMany({ where: { runId } });
  const shown = [
    ...steps.map(({ personName, status, reason, signature, at }) => [personName, at, status, reason, signature]),
    ...comments.map(({ personName, text, at }) => [personName, at, text]),
  ];
  const logged = events.flatMap(({ kind, actor, after }) => {
    const { status, reason = null, signature = null, text, at } = factsSchema.parse(after);
    if (kind === "plan.commented") return [[actor.name, at, text]];
    return STEP_KINDS.test(kind)
      ? [[actor.name, at, kind === "plan.signed" ? "approved" : status, reason, signature]]
      : [];
  });
  const asSet = (rows: unknown[][]): string[] => rows.map((row) => canonicalJson(row)).sort();
  return {
    claim: "The signatures, steps and comments are those that the log records",
    holds: isDeepStrictEqual(asSet(shown), asSet(logged)),
  };
}

async function checkForecast({ tx }: Reading, runId: string, events: LogEvent[]): Promise<Check[]> {
  const { forecastHash } = solvedFacts(events);
  if (!forecastHash) return [];
  const { result } = await tx.job.findFirstOrThrow({ where: { id: runId }, select: { result: true } });
  const holds = sha256(canonicalJson(factsSchema.parse(factsSchema.parse(result).forecast))) === forecastHash;
  return [{ claim: "The stored forecast is the one that the log records", holds }];
}

async function checkSettings({ tx }: Reading, runId: string, events: LogEvent[]): Promise<Check> {
  const { version, scenario } = await tx.run.findFirstOrThrow({ where: { id: runId }, include: { scenario: true } });
  const logged = factsSchema.parse(events.find(({ kind }) => kind === "plan.requested")?.after);
  return {
    claim: "The settings and data version are those that the log records",
    holds: version === logged.version && isDeepStrictEqual(scenario.settings, logged.settings),
  };
}

async function checkStanding(reading: Reading, runId: string, events: LogEvent[]): Promise<Check> {
  const proposal = await reading.tx.proposal.findFirst({ where: { runId } });
  const lastStep = events.findLast(({ kind }) => STEP_KINDS.test(kind));
  const shown = { status: proposal?.status, inForce: proposal && daysInForce(proposal) };
  const logged = {
    status: factsSchema.parse(lastStep?.after).status,
    inForce: proposal && (await loggedDaysInForce(reading, proposal)),
  };
  return { claim: "Its status and days in force follow from the log", holds: isDeepStrictEqual(shown, logged) };
}

async function checkSourceFile(reading: Reading, runId: string): Promise<Check[]> {
  const { dataVersion } = await reading.tx.run.findFirstOrThrow({
    where: { id: runId },
    select: { dataVersion: { select: { number: true, patientGroupId: true, upload: { select: { bytes: true } } } } },
  });
  const logged = await reading.tx.auditEvent.findFirst({
    where: {
      kind: "data.changed",
      objectId: dataVersion.patientGroupId,
      after: { path: ["version"], equals: dataVersion.number },
    },
  });
  const uploaded = factsSchema.parse(logged?.after).sha256;
  if (!dataVersion.upload && !uploaded) return [];
  const holds = dataVersion.upload !== null && sha256(dataVersion.upload.bytes) === uploaded;
  return [{ claim: "The source file is the one that was uploaded", holds }];
}

/** Holds a stored plan against the log, and scores it again on its stored input with the independent checker. */
export const recheckPlan = defineRead(
  { permission: "audit.read", input: runInput },
  async (reading, { runId }): Promise<Check[]> => {
    const stored = found(await reading.tx.runResult.findFirst({ where: { runId } }), "plan");
    const events = await eventsAbout(reading, runId);
    const { keepsRules, sameFigures } = rescore(stored);
    return [
      ...checkDocuments(stored, events),
      ...(await checkForecast(reading, runId, events)),
      ...(await checkSourceFile(reading, runId)),
      { claim: "The plan keeps every rule of its input", holds: keepsRules },
      { claim: "Scoring it again gives the same cost, surge bed-days and shortage", holds: sameFigures },
      await checkSettings(reading, runId, events),
      await checkStanding(reading, runId, events),
      await checkPeople(reading, runId, events),
    ];
  },
);
