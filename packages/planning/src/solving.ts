// For a problem that is already posed. Importing this loads no forecasting model, so that a plan starts quickly.

export { findPlan } from "./find-plan.ts";
export { concernsAbout } from "./findings/concerns.ts";
export { type EditCheck, scoreEdits } from "./findings/edits.ts";
