import {
  adviseNow,
  enterMorning,
  getMorning,
  getMorningSettings,
  reportUnit,
  setMorningSettings,
  takeBackReport,
} from "@surgeplan/services/mornings";
import { askForTransfer, moveTransfer } from "@surgeplan/services/transfers";
import { mutation, query, router } from "../procedures.ts";

export const morningsRouter = router({
  get: query(getMorning),
  enter: mutation(enterMorning),
  adviseNow: mutation(adviseNow),
  reportUnit: mutation(reportUnit),
  takeBackReport: mutation(takeBackReport),
  askForTransfer: mutation(askForTransfer),
  moveTransfer: mutation(moveTransfer),
  settings: query(getMorningSettings),
  setSettings: mutation(setMorningSettings),
});
