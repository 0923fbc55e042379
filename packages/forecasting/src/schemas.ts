// Settings and results only: importing this loads no model.

export * from "./forecast/schema.ts";
export * from "./reports/schema.ts";
export * from "./scores/schema.ts";
export * from "./stay/schema.ts";
