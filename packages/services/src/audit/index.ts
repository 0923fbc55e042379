export * from "./advice-record.ts";
export { getLogStatus, type LogStatus, verifyLog } from "./bundle.ts";
export * from "./exports.ts";
export * from "./in-force.ts";
export { type AuditEntry, EVENTS_PER_PAGE, type Filter, listEvents, listFilterChoices } from "./list-events.ts";
export * from "./recheck-plan.ts";
export * from "./schedule.ts";
