import { toDateColumn } from "@surgeplan/db";
import { addDays, BadInput, type IsoDate, Refusal, typedText } from "@surgeplan/domain";
import { type UnitActionKind, type UnitStatus, unitActionKindSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { todayFor } from "../access/clock.ts";
import { assertReportsFor } from "../access/hospital-limit.ts";
import type { Change } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { holdAdvice } from "../advice/advice-job.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { currentAdvice } from "../advice/stored-advice.ts";
import { STATUS_AFTER, stateOn, TAKING_BACK, type UnitReport } from "../advice/unit-states.ts";
import { hospitalCodeSchema } from "../data/hospitals.ts";
import { latestData } from "../data/load-data.ts";
import { groupInput } from "../data/patient-groups.ts";
import { findHospitalUnits } from "./find-hospital.ts";

export const unitReportSchema = z.strictObject({
  hospital: hospitalCodeSchema.describe("The hospital's code."),
  unit: typedText(200),
  kind: unitActionKindSchema,
  done: z.boolean().describe("False if it cannot be done."),
  reason: typedText(1000).optional().describe("Needed if it cannot be done."),
  days: z.int().min(1).max(60).default(1).describe("For how many days it cannot be done, today included."),
});

export const takingBackSchema = z.strictObject({
  hospital: unitReportSchema.shape.hospital,
  number: z.int().describe("The report's number, as the advice lists it."),
});

const POSSIBLE_FROM: Record<UnitActionKind, UnitStatus[]> = {
  beginPreparing: ["shut"],
  stopPreparing: ["preparing"],
  open: ["shut", "preparing"],
  standDown: ["open"],
};

interface NewRow extends Pick<UnitReport, "date" | "hospital" | "unit" | "done"> {
  kind: UnitActionKind | typeof TAKING_BACK;
  reason?: string;
  until?: IsoDate;
}

/** The caller holds the patient group's advice lock, so the next number is free. */
async function appendRow(change: Change, groupId: string, { date, until, ...row }: NewRow): Promise<void> {
  const { tx, agent, platform, healthSystemId } = change;
  const inGroup = { patientGroupId: groupId };
  const { _max } = await tx.unitReport.aggregate({ where: inGroup, _max: { number: true } });
  await tx.unitReport.create({
    data: {
      healthSystemId,
      ...inGroup,
      ...row,
      number: (_max.number ?? 0) + 1,
      date: toDateColumn(date),
      until: until && toDateColumn(until),
      dataVersion: (await latestData(change, groupId)).version,
      recordedBy: agent.name,
      recordedAt: platform.now(),
    },
  });
}

/**
 * Says that something was done with a unit today, advised or not, or that it cannot be. The advice is redone unless
 * this merely confirms it. Confirming twice changes nothing.
 */
export const reportUnit = defineChange(
  { permission: "action.record", input: groupInput.extend(unitReportSchema.shape) },
  async (change, { groupId, days, ...said }): Promise<void> => {
    const { actor, record } = change;
    const { hospital: code, unit, kind, done } = said;
    await holdAdvice(change, groupId);
    const { hospital, units } = await findHospitalUnits(change, groupId, code);
    assertReportsFor(actor, code);
    const date = todayFor(actor);
    const reported = found(
      units.find((one) => one.unit === unit),
      "unit",
    );
    const { status } = stateOn(reported, date);
    if (done && status === STATUS_AFTER[kind]) return;
    if (!POSSIBLE_FROM[kind].includes(status)) throw new Refusal("conflict", `${unit} is on record as ${status}.`);
    if (!done && !said.reason) throw new BadInput("Say why it cannot be done.");

    const until = done ? undefined : addDays(date, days - 1);
    const report = { ...said, reason: said.reason || undefined };
    await appendRow(change, groupId, { ...report, date, until });
    const advice = await currentAdvice(change, groupId, date);
    const actions = advice?.hospitals.find((one) => one.hospital === code)?.actions ?? [];
    const advised = actions.some((action) => action.unit === unit && action.kind === kind);
    const after = { groupId, date, ...report, until, adviceId: advised ? advice?.id : undefined };
    record({ kind: "unit.reported", object: hospital, before: { status }, after });
    const firstWordToday = reported.reports.at(-1)?.date !== date;
    if (!(done && advised && firstWordToday)) await requestAdvice(change, groupId);
  },
);

/** Undoes a unit's last report of today, which stays on record as taken back. The advice is redone. */
export const takeBackReport = defineChange(
  { permission: "action.record", input: groupInput.extend(takingBackSchema.shape) },
  async (change, { groupId, hospital: code, number }): Promise<void> => {
    const { actor, record } = change;
    await holdAdvice(change, groupId);
    const { hospital, units } = await findHospitalUnits(change, groupId, code);
    assertReportsFor(actor, code);
    const date = todayFor(actor);
    const report = units.map(({ reports }) => reports.at(-1)).find((last) => last?.number === number);
    if (!report) throw new Refusal("conflict", "That is no longer the last word on its unit, so it cannot be undone.");
    if (report.date !== date)
      throw new Refusal("conflict", "Only today's reports can be undone. Mark the unit instead.");

    const { unit, kind, done, reason, until, recordedBy, recordedAt } = report;
    await appendRow(change, groupId, { date, hospital: code, unit, kind: TAKING_BACK, done: false });
    const after = { groupId, date, hospital: code, unit, kind, done, reason, until, recordedBy, recordedAt };
    record({ kind: "unit.report-taken-back", object: hospital, after });
    await requestAdvice(change, groupId);
  },
);
