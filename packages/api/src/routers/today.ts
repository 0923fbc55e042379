import { getOutcome, recordAction } from "@surgeplan/services/actions";
import { getRoutine, setRoutine } from "@surgeplan/services/routine";
import { getToday } from "@surgeplan/services/today";
import { mutation, query, router } from "../procedures.ts";

export const todayRouter = router({
  get: query(getToday),
  recordAction: mutation(recordAction),
  outcome: query(getOutcome),
  routine: query(getRoutine),
  setRoutine: mutation(setRoutine),
});
