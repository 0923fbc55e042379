import {
  getAdviceRecord,
  getInForce,
  getLogStatus,
  listEvents,
  listFilterChoices,
  recheckPlan,
  scheduleCheckpoints,
  verifyLog,
} from "@surgeplan/services/audit";
import { mutation, query, router } from "../procedures.ts";

export const auditRouter = router({
  events: query(listEvents),
  choices: query(listFilterChoices),
  status: query(getLogStatus),
  verify: query(verifyLog),
  advice: query(getAdviceRecord),
  inForce: query(getInForce),
  recheck: query(recheckPlan),
  schedule: mutation(scheduleCheckpoints),
});
