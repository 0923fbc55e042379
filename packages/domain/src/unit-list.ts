import { z } from "zod";

const wholeNumber = z.int().nonnegative();
const cost = z.number().nonnegative();

/** One row of a health system's list of units. */
export const listedUnitSchema = z.object({
  hospital: z.string().min(1),
  unit: z.string().min(1),
  beds: wholeNumber,
  /** 0 is baseline; above 0 is surge capacity. */
  level: wholeNumber,
  open: z.boolean(),
  setupDays: wholeNumber,
  teardownDays: wholeNumber,
  bedDayCost: cost,
  unitDayCost: cost,
  conversionCost: cost,
});
export type ListedUnit = z.output<typeof listedUnitSchema>;

/** A hospital as a list of hospitals or of units describes it. `null` is "not given". */
export const listedHospitalSchema = z.object({
  id: z.string().min(1),
  name: z.string().min(1).nullable(),
  latitude: z.number().min(-90).max(90).nullable(),
  longitude: z.number().min(-180).max(180).nullable(),
});
export type ListedHospital = z.output<typeof listedHospitalSchema>;
