export * from "./assert-migrated.ts";
export * from "./run-process.ts";
