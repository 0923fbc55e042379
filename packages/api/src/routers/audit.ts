import { listEvents } from "@surgeplan/services/audit";
import { query, router } from "../procedures.ts";

export const auditRouter = router({
  events: query(listEvents),
});
