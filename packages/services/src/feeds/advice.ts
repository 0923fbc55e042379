import { formatDate, isoDateSchema, Refusal } from "@surgeplan/domain";
import { adviceSchema, unitActionKindSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { todayFor } from "../access/clock.ts";
import { defineRead } from "../access/use-case.ts";
import { currentAdvice } from "../advice/stored-advice.ts";
import { groupInput } from "../data/patient-groups.ts";
import { loadMorning } from "../mornings/get-morning.ts";

export const transferSchema = z.object({
  id: z.uuid(),
  date: isoDateSchema,
  from: z.string(),
  to: z.string(),
  status: z.enum(["asked", "accepted", "declined", "cancelled", "arrived"]),
  asked: z.int(),
  accepted: z.int(),
  arrived: z.int(),
  reason: z.string().nullable(),
});

/** A public promise: fields may be added, but never changed or removed. */
export const servedAdviceSchema = adviceSchema.omit({ unitsTomorrow: true }).extend({
  id: z.uuid(),
  version: z.int().describe("Rises each time that the day's advice is redone."),
  issuedAt: z.iso.datetime(),
  updating: z.boolean().describe("Newer advice is being made. Ask again in a few seconds."),
  dataVersion: z.int(),
  inputsHash: z.string(),
  adviceHash: z.string(),
  authority: z.object({ id: z.uuid(), name: z.string(), lastDate: isoDateSchema, signedBy: z.array(z.string()) }),
  onOldData: z.array(z.string()).describe("The hospitals whose advice has no count from that day or the one before."),
  reports: z
    .array(
      z.object({
        number: z.int().describe("Names it, to undo it."),
        hospital: z.string(),
        unit: z.string(),
        kind: unitActionKindSchema,
        done: z.boolean(),
        reason: z.string().nullable(),
      }),
    )
    .describe("The last word that day on each unit."),
  transfers: z.array(transferSchema).describe("That day's, and any from the three days before that are under way."),
});

export const getAdvice = defineRead(
  { permission: "plan.read", input: groupInput.extend({ date: isoDateSchema.optional() }) },
  async (reading, { groupId, date = todayFor(reading.actor) }): Promise<z.input<typeof servedAdviceSchema>> => {
    const { authority, updating, hospitals, transfers } = await loadMorning(reading, groupId, date);
    if (!authority) throw new Refusal("not-found", `No authority is in force on ${formatDate(date)}.`);
    const advice = await currentAdvice(reading, groupId, date);
    if (advice?.authorityId !== authority.id) {
      throw new Refusal(
        "not-found",
        `No advice has been given for ${formatDate(date)}${updating ? " yet. It is being made" : ""}.`,
      );
    }
    return {
      ...advice,
      authority,
      updating,
      onOldData: hospitals.filter(({ advised }) => advised?.onOldData).map(({ code }) => code),
      reports: hospitals.flatMap(({ tasks }) => tasks.flatMap(({ report }) => report ?? [])),
      transfers,
    };
  },
);
