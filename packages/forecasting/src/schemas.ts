// Settings, results and what the server reads from its own data: importing this loads no model.

export * from "./forecast/schema.ts";
export { type AdmissionsReport, FILL_IN_DAYS, incompleteCounts } from "./reports/fill-in.ts";
export * from "./reports/schema.ts";
export * from "./scores/schema.ts";
export * from "./stay/schema.ts";
