import { BadInput, typedText } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { loadHospitals } from "../data/hospitals.ts";

export const hospitalCodesSchema = z
  .array(typedText(500))
  .max(5000)
  .transform((codes) => [...new Set(codes)]);

export async function assertKnownHospitals(reading: Reading, codes: readonly string[]): Promise<void> {
  const known = new Set((await loadHospitals(reading)).map(({ code }) => code));
  const unknown = codes.find((code) => !known.has(code));
  if (unknown !== undefined) throw new BadInput(`There is no hospital "${unknown}".`);
}
