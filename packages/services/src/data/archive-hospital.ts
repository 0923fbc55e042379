import { z } from "zod";
import { defineChange, found } from "../access/use-case.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { hospitalCodeSchema } from "./hospitals.ts";

/** An archived hospital is left out of new forecasts, plans and advice. Its counts and units stay, for when it returns. */
export const archiveHospital = defineChange(
  { permission: "data.change", input: z.object({ code: hospitalCodeSchema, archived: z.boolean() }) },
  async (change, { code, archived }): Promise<void> => {
    const { tx, record } = change;
    const { name } = found(await tx.hospital.findFirst({ where: { code } }), "hospital");
    const { count } = await tx.hospital.updateMany({ where: { code, archived: !archived }, data: { archived } });
    if (count === 0) return;
    record({ kind: archived ? "hospital.archived" : "hospital.restored", object: { id: code, name } });
    for (const { id } of await tx.patientGroup.findMany({ orderBy: { id: "asc" } })) await requestAdvice(change, id);
  },
);
