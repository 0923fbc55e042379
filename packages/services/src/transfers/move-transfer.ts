import { randomUUID } from "node:crypto";
import { type Row, toDateColumn } from "@surgeplan/db";
import { BadInput, formatCount, hospitalNames, Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import { assertReportsFor } from "../access/hospital-limit.ts";
import { type Change, takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { hospitalCodeSchema, loadHospitals } from "../data/hospitals.ts";
import { groupInput } from "../data/patient-groups.ts";
import { findHospitalUnits } from "../mornings/find-hospital.ts";
import { tell } from "../proposals/notify.ts";
import { type Transfer, toTransfer } from "./load-transfers.ts";

const patientsSchema = z.int().min(1).max(1000);

export const transferRequestSchema = z.strictObject({
  id: z.uuid().optional().describe("An id of your own choosing, so that sending the request again changes nothing."),
  from: hospitalCodeSchema,
  to: hospitalCodeSchema,
  patients: patientsSchema,
});

export const transferStepSchema = z.strictObject({
  status: z.enum(["accepted", "declined", "cancelled", "arrived"]),
  patients: patientsSchema.optional().describe("How many were accepted, or arrived. By default, all."),
  reason: typedText(500).optional().describe("Needed to decline. Never a patient's details."),
});
type Step = z.output<typeof transferStepSchema>;

/** The statuses that each can follow, and the end that may say so. */
const STEPS: Record<Step["status"], { follows: Row.TransferStatus[]; by: "from" | "to" }> = {
  accepted: { follows: ["asked"], by: "to" },
  declined: { follows: ["asked"], by: "to" },
  cancelled: { follows: ["asked", "accepted"], by: "from" },
  arrived: { follows: ["accepted"], by: "to" },
};

/** Who must hear of a step at once: the end that did not take it. */
const NEWS: Partial<Record<Row.TransferStatus, { end: "from" | "to"; subject: string; did: string }>> = {
  asked: { end: "to", subject: "Transfer to answer", did: "asked for the transfer of" },
  accepted: { end: "from", subject: "Transfer accepted", did: "accepted the transfer of" },
  declined: { end: "from", subject: "Transfer declined", did: "declined the transfer of" },
  cancelled: { end: "to", subject: "Transfer cancelled", did: "cancelled the transfer of" },
};

/** Logs a step, and mails the other hospital's own members. The reason stays out of the mail, as it is free text. */
async function recordTransfer(
  change: Change & { actor: Actor },
  row: Row.Transfer,
  before?: Row.TransferStatus,
): Promise<Transfer> {
  const transfer = toTransfer(row);
  const { id, date, from, to, status, asked, accepted, arrived, reason } = transfer;
  const nameOf = hospitalNames(await loadHospitals(change));
  const route = `from ${nameOf(from)} to ${nameOf(to)}`;
  change.record({
    kind: `transfer.${status}`,
    object: { id, name: `of ${formatCount(asked, "patient")} ${route}` },
    before: before && { status: before },
    after: { groupId: row.patientGroupId, date, from, to, status, asked, accepted, arrived, reason },
  });
  const news = NEWS[status];
  if (news) {
    const hospital = transfer[news.end];
    const name = `${formatCount(status === "accepted" ? accepted : asked, "patient")} ${route}`;
    const page = `morning?${new URLSearchParams({ group: row.patientGroupId, hospital })}`;
    await tell(change, { hospitals: { has: hospital } }, { name, page }, news);
  }
  return transfer;
}

/** People decide, so a transfer that the advice did not ask for is recorded too, and counts against the limits. */
export const askForTransfer = defineChange(
  { permission: "action.record", input: groupInput.extend(transferRequestSchema.shape) },
  async (change, { groupId, id = randomUUID(), from, to, patients }): Promise<Transfer> => {
    const { tx, actor, agent, platform, healthSystemId } = change;
    for (const code of [from, to]) await findHospitalUnits(change, groupId, code);
    assertReportsFor(actor, from);
    if (from === to) throw new BadInput("A transfer needs two different hospitals.");
    await takeAdvisoryLock(change, `transfer/${id}`);
    const request = { patientGroupId: groupId, from, to, asked: patients };
    if (await tx.transfer.count({ where: { id } })) {
      const same = await tx.transfer.findFirst({ where: { id, ...request } });
      if (!same) throw new Refusal("conflict", "Another transfer has this id.");
      return toTransfer(same);
    }
    const at = platform.now();
    const asking = { askedBy: agent.name, askedAt: at, changedBy: agent.name, changedAt: at };
    const row = await tx.transfer.create({
      data: { healthSystemId, id, ...request, date: toDateColumn(todayFor(actor)), status: "asked", ...asking },
    });
    await requestAdvice(change, groupId);
    return recordTransfer(change, row);
  },
);

function countsAfter(transfer: Row.Transfer, { status, patients }: Step): Partial<Row.Transfer> {
  if (status !== "accepted" && status !== "arrived") return {};
  const most = status === "accepted" ? transfer.asked : transfer.accepted;
  if (patients !== undefined && patients > most) {
    throw new BadInput(`Only ${formatCount(most, "patient")} ${status === "accepted" ? "asked for" : "accepted"}.`);
  }
  return { [status]: patients ?? most };
}

async function move(change: Change & { actor: Actor }, id: string, step: Step): Promise<Transfer> {
  const { tx, actor, agent, platform } = change;
  const { status, reason } = step;
  await takeAdvisoryLock(change, `transfer/${id}`);
  const before = found(await tx.transfer.findFirst({ where: { id } }), "transfer");
  assertReportsFor(actor, before[STEPS[status].by]);
  if (!STEPS[status].follows.includes(before.status)) {
    throw new Refusal("conflict", `This transfer is marked as ${before.status}, so it cannot be marked as ${status}.`);
  }
  if (status === "declined" && !reason) throw new BadInput("Declining a transfer needs a reason.");
  const changed = { status, reason: reason || before.reason, changedBy: agent.name, changedAt: platform.now() };
  const data = { ...changed, ...countsAfter(before, step) };
  await tx.transfer.updateMany({ where: { id }, data });
  await requestAdvice(change, before.patientGroupId);
  return recordTransfer(change, { ...before, ...data }, before.status);
}

export const moveTransfer = defineChange(
  { permission: "action.record", input: z.object({ transferId: z.uuid(), ...transferStepSchema.shape }) },
  (change, { transferId, ...step }): Promise<Transfer> => move(change, transferId, step),
);
