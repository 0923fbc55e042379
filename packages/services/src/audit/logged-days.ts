import { Prisma, type Row } from "@surgeplan/db";
import { addDays, isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import type { Span } from "../proposals/plan-changes.ts";
import { selectEvents } from "./read-events.ts";

const adoptionSchema = z.object({ inForce: z.object({ from: isoDateSchema, until: isoDateSchema }) });
const endingSchema = z.object({ from: isoDateSchema });

/** A plan's days in force, worked out from the log's adoptions and not from the stored dates. */
export async function loggedDaysInForce(
  reading: Reading,
  { runId, patientGroupId }: Row.Proposal,
): Promise<Span | null> {
  const changes = await selectEvents(
    reading,
    Prisma.sql`WHERE kind = 'plan.ended' AND object_id = ${runId}
      OR kind = 'plan.adopted' AND object_id IN (SELECT id::text FROM run WHERE patient_group_id = ${patientGroupId}::uuid)
      OR kind = 'authority.adopted' AND after->>'groupId' = ${patientGroupId} ORDER BY number`,
  );
  let days: Span | undefined;
  for (const { event } of changes) {
    const adopted = adoptionSchema.safeParse(event.after).data?.inForce;
    const from = event.kind === "plan.ended" ? endingSchema.safeParse(event.after).data?.from : adopted?.from;
    if (event.kind === "plan.adopted" && event.object.id === runId) days = adopted;
    else if (days && from && from <= days.until) days.until = addDays(from, -1);
  }
  return days && days.from <= days.until ? days : null;
}
