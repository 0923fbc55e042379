export * from "./add-account.ts";
export * from "./create-health-system.ts";
