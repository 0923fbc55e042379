export type { Departure } from "./departures.ts";
export * from "./get-outcome.ts";
export type { PlannedAction } from "./planned-actions.ts";
export * from "./record-action.ts";
export { type ActionWithOutcome, loadRecordedActions } from "./recorded-actions.ts";
