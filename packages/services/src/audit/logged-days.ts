import { Prisma, type Row } from "@surgeplan/db";
import { addDays, isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import type { Span } from "../proposals/plan-changes.ts";
import { selectEvents } from "./read-events.ts";

const adoptionSchema = z.object({ inForce: z.object({ from: isoDateSchema, until: isoDateSchema }) });

/** A plan's days in force, worked out from the log's adoptions and not from the stored dates. */
export async function loggedDaysInForce(
  reading: Reading,
  { runId, patientGroupId }: Row.Proposal,
): Promise<Span | null> {
  const adoptions = await selectEvents(
    reading,
    Prisma.sql`WHERE kind = 'plan.adopted'
      AND object_id IN (SELECT id::text FROM run WHERE patient_group_id = ${patientGroupId}::uuid) ORDER BY number`,
  );
  let days: Span | undefined;
  for (const { event } of adoptions) {
    const adopted = adoptionSchema.safeParse(event.after).data?.inForce;
    if (event.object.id === runId) days = adopted;
    else if (days && adopted && adopted.from <= days.until) days.until = addDays(adopted.from, -1);
  }
  return days && days.from <= days.until ? days : null;
}
