import type { IsoDate } from "@surgeplan/domain";
import type { Circumstances, Knowledge } from "../advice/situation.ts";
import type { Tuning } from "../advice/tuning.ts";
import { writeAdvice } from "../advice/write-advice.ts";
import type { Policy } from "./policy.ts";

interface AdaptiveRequest extends Omit<Circumstances, "state"> {
  /** The counts before a morning, and the forecast from them. */
  evidenceOn(date: IsoDate): Promise<Pick<Knowledge, "history" | "forecast">>;
  tuning?: Tuning;
}

/** The morning advice, followed to the letter. */
export function adaptivePolicy({ evidenceOn, tuning, ...given }: AdaptiveRequest): Policy {
  return async ({ date, units, transfers }) => {
    const state = { date, units: units.flat(), transfers, hospitals: [], countsShowTransfers: false };
    const { hospitals, orders } = writeAdvice({ ...given, ...(await evidenceOn(date)), state }, tuning);
    return {
      statuses: hospitals.map((hospital) => hospital.units.map(({ status }) => status)),
      orders: orders.map(({ reason: _, ...order }) => order),
    };
  };
}
