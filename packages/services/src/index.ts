export { type Actor, type Agent, type HealthSystem, OPERATOR } from "./access/actor.ts";
export type { Download } from "./access/download.ts";
export type { UseCase } from "./access/use-case.ts";
export * from "./blaming.ts";
export { withLogFields } from "./log.ts";
export * from "./outages.ts";
export * from "./platform.ts";
export * from "./settings.ts";
export * from "./shutdown.ts";
