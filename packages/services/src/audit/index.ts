export * from "./list-events.ts";
