import type { IsoDate } from "@surgeplan/domain";
import type { Advice } from "../advice/schema.ts";
import type { Circumstances, Knowledge } from "../advice/situation.ts";
import type { Tuning } from "../advice/tuning.ts";
import { writeAdvice } from "../advice/write-advice.ts";
import type { Policy } from "./policy.ts";

export interface AdaptiveRequest extends Omit<Circumstances, "state"> {
  /** The counts before a morning, and the forecast from them. */
  evidenceOn(date: IsoDate): Promise<Pick<Knowledge, "history" | "forecast">>;
  tuning?: Tuning;
  onAdvice?: (advice: Advice) => void;
}

/** The morning advice, followed to the letter. */
export function adaptivePolicy({ evidenceOn, tuning, onAdvice, ...given }: AdaptiveRequest): Policy {
  return async ({ date, units, transfers }) => {
    const state = { date, units: units.flat(), transfers, hospitals: [], countsShowTransfers: false };
    const advice = writeAdvice({ ...given, ...(await evidenceOn(date)), state }, tuning);
    onAdvice?.(advice);
    const { hospitals, orders } = advice;
    return {
      statuses: hospitals.map((hospital) => hospital.units.map(({ status }) => status)),
      orders: orders.map(({ reason: _, ...order }) => order),
    };
  };
}
