import { toDateColumn } from "@surgeplan/db";
import { addDays, BadInput, formatCount } from "@surgeplan/domain";
import { z } from "zod";
import { todayFor } from "../access/clock.ts";
import { assertReportsFor } from "../access/hospital-limit.ts";
import { defineChange } from "../access/use-case.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { openBedsOn } from "../advice/unit-states.ts";
import { enterCounts } from "../data/enter-counts.ts";
import { hospitalCodeSchema } from "../data/hospitals.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { holdLatestData } from "../data/save-data-version.ts";
import { findHospitalUnits } from "./find-hospital.ts";

const figure = z.int().nonnegative().max(1e6).optional();

export const morningCountsSchema = z.strictObject({
  hospital: hospitalCodeSchema.describe("The hospital's code."),
  census: figure.describe("Patients this morning. It is stored as today's census."),
  admittedYesterday: figure,
  staffedBeds: figure.describe("How many of the open beds can be staffed. The shortfall holds until it is changed."),
});

/** Whatever is left out stays as it was. Returns doubts about the figures, which are stored all the same. */
export const enterMorning = defineChange(
  { permission: "count.enter", input: groupInput.extend(morningCountsSchema.shape) },
  async (
    change,
    { groupId, hospital: code, census, admittedYesterday, staffedBeds },
  ): Promise<{ warnings: string[] }> => {
    const { tx, actor, healthSystemId, record } = change;
    const { hospital, units } = await findHospitalUnits(change, groupId, code);
    assertReportsFor(actor, code);
    const date = todayFor(actor);
    await holdLatestData(change, groupId);
    if (staffedBeds !== undefined) {
      const openBeds = openBedsOn(units, date);
      if (staffedBeds > openBeds) {
        throw new BadInput(`${formatCount(openBeds, "bed")} are on record as open. Mark another unit as open first.`);
      }
      const key = { healthSystemId, patientGroupId: groupId, hospital: code, date: toDateColumn(date) };
      const shortfall = { unstaffedBeds: openBeds - staffedBeds };
      await tx.staffing.upsert({
        where: { healthSystemId_patientGroupId_hospital_date: key },
        create: { ...key, ...shortfall },
        update: shortfall,
      });
      record({ kind: "staffing.reported", object: hospital, after: { groupId, date, openBeds, staffedBeds } });
    }
    const counts = [
      { date: addDays(date, -1), hospital: code, admissions: admittedYesterday ?? null, census: null },
      { date, hospital: code, admissions: null, census: census ?? null },
    ].filter((count) => count.admissions !== null || count.census !== null);
    const source = { name: `Morning count at ${hospital.name}`, erases: false };
    const saved = counts.length > 0 ? await enterCounts(change, groupId, counts, source) : undefined;
    await requestAdvice(change, groupId);
    return { warnings: saved?.summary.warnings ?? [] };
  },
);

/** For a morning on which the data is late, or the last attempt failed. */
export const adviseNow = defineChange(
  { permission: "count.enter", input: groupInput },
  async (change, { groupId }): Promise<void> => requestAdvice(change, (await findGroup(change, groupId)).id),
);
