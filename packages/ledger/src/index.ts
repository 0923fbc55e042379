export * from "./canonical.ts";
