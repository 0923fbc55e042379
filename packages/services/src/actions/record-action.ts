import { toDateColumn } from "@surgeplan/db";
import { dateIn, isoDateSchema, Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { assertReportsFor } from "../access/hospital-limit.ts";
import { defineChange, found } from "../access/use-case.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { actionKindSchema } from "./planned-actions.ts";
import { actionKey, loadActions } from "./recorded-actions.ts";

const input = runInput.extend({
  date: isoDateSchema,
  hospital: z.string(),
  kind: actionKindSchema,
  subject: z.string(),
  done: z.boolean(),
  /** How many really moved, for a transfer. */
  patients: z.int().min(0).max(100_000).optional(),
  note: typedText(1000).optional(),
});

/** Says what became of one action. Saying it again corrects it, and both are kept. */
export const recordAction = defineChange(
  { permission: "action.record", input },
  async (change, { runId, done, patients, note, ...key }): Promise<void> => {
    const { tx, actor, agent, healthSystemId, platform, record } = change;
    const run = await findSolvedRun(change, runId);
    assertReportsFor(actor, key.hospital);
    if (!(await tx.proposal.findFirst({ where: { runId, status: { in: ["adopted", "superseded", "ended"] } } }))) {
      throw new Refusal("conflict", "This plan has not been adopted, so it asks nothing of anyone.");
    }
    if (key.date > dateIn(actor.healthSystem.timeZone, platform.now()))
      throw new Refusal("conflict", "That day has not come yet.");
    const actions = await loadActions(change, await loadPlan(change, runId));
    const action = found(
      actions.find((candidate) => candidate.kind === key.kind && actionKey(candidate) === actionKey(key)),
      "action in this plan",
    );
    const moved = action.patients === undefined ? undefined : (patients ?? (done ? action.patients : 0));
    const outcome = { done, patients: moved, note: note || undefined };
    await tx.recordedAction.create({
      data: {
        healthSystemId,
        runId,
        ...key,
        ...outcome,
        date: toDateColumn(key.date),
        recordedBy: agent.name,
        recordedAt: platform.now(),
      },
    });
    record({
      kind: "action.recorded",
      object: run,
      before: action.outcome ?? undefined,
      after: { ...key, action: action.text, ...outcome },
    });
  },
);
