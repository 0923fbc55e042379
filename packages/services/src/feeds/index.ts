export * from "./admit-key.ts";
export * from "./adopted-plan.ts";
export * from "./advice.ts";
export { type ApiKey, createKey, listKeys, revokeKey } from "./keys.ts";
