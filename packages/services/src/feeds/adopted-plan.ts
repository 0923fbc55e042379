import { addDays, dateIn, isoDateSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import { defineRead } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { loadPlan, type PlannedHospital } from "../plans/get-plan.ts";
import { loadProposal, planInForce } from "../proposals/get-proposal.ts";

const span = { first: isoDateSchema, last: isoDateSchema };

const hospitalSchema = z.object({
  hospital: z.string().describe("The hospital's code."),
  name: z.string(),
  days: z.array(
    z.object({
      date: isoDateSchema,
      census: z.number().describe("Expected, after transfers."),
      plannedCensus: z.number().describe("The highest census that the plan allows for."),
      openBeds: z.number(),
      bedsMissing: z.number(),
    }),
  ),
  units: z.array(
    z.object({
      unit: z.string(),
      beds: z.number(),
      level: z.int().describe("0 is baseline; above 0 is surge capacity."),
      spells: z
        .array(z.object({ state: z.enum(["setup", "usable", "teardown"]), ...span }))
        .describe("Both ends are included. Between spells the unit is shut."),
    }),
  ),
});

/** A public promise: fields may be added, but never changed or removed. */
export const adoptedPlanSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  inForce: z.object(span),
  dataVersion: z.int(),
  problemHash: z.string(),
  planHash: z.string(),
  signedHash: z.string().describe("Of the plan and its inputs. The signatures are bound to it."),
  decisions: z
    .array(
      z.object({
        decision: z.string(),
        by: z.string(),
        at: z.iso.datetime(),
        meaning: z.string().nullable().describe("What the person signed, if this is a signature."),
      }),
    )
    .describe("Who submitted, approved and adopted it, oldest first."),
  surgeBedDays: z.number(),
  shortagePatientDays: z.number(),
  hospitals: z.array(hospitalSchema),
  transfers: z
    .array(z.object({ date: isoDateSchema, from: z.string(), to: z.string(), patients: z.int() }))
    .describe("Arriving patients to send from one hospital to another."),
});
export type AdoptedPlan = z.output<typeof adoptedPlanSchema>;

function onDates(hospital: PlannedHospital, start: string): z.output<typeof hospitalSchema> {
  return {
    hospital: hospital.id,
    name: hospital.name,
    days: hospital.census.map((census, day) => ({
      date: addDays(start, day),
      census,
      plannedCensus: hospital.plannedCensus[day] ?? census,
      openBeds: hospital.usableBeds[day] ?? 0,
      bedsMissing: hospital.shortage[day] ?? 0,
    })),
    units: hospital.units.map(({ id, beds, level, spells }) => ({
      unit: id,
      beds,
      level,
      spells: spells.map(({ state, first, last }) => ({
        state,
        first: addDays(start, first),
        last: addDays(start, last),
      })),
    })),
  };
}

export const getAdoptedPlan = defineRead(
  { permission: "plan.read", input: groupInput.extend({ date: isoDateSchema.optional() }) },
  async (reading, { groupId, date: given }): Promise<AdoptedPlan> => {
    await findGroup(reading, groupId);
    const date = given ?? dateIn(reading.actor.healthSystem.timeZone, reading.platform.now());
    const inForce = await planInForce(reading, groupId, date);
    if (!inForce) throw new Refusal("not-found", `No plan is in force on ${date}.`);
    const { hash, steps } = await loadProposal(reading, inForce.runId);
    const { id, name, version, problemHash, planHash } = await findSolvedRun(reading, inForce.runId);
    const { figures, hospitals, transfers } = await loadPlan(reading, id);
    return {
      id,
      name,
      inForce: { first: inForce.from, last: inForce.until },
      dataVersion: version,
      problemHash,
      planHash,
      signedHash: hash,
      decisions: steps.map(({ status, personName, at, signature }) => ({
        decision: status,
        by: personName,
        at,
        meaning: signature?.meaning ?? null,
      })),
      surgeBedDays: figures.surgeBedDays,
      shortagePatientDays: figures.shortagePatientDays,
      hospitals: hospitals.map((hospital) => onDates(hospital, figures.start)),
      transfers: transfers.map(({ day, ...transfer }) => ({ date: addDays(figures.start, day), ...transfer })),
    };
  },
);
