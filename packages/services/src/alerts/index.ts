export * from "./deliver.ts";
export * from "./list-alerts.ts";
export type { WebhookKind } from "./payloads.ts";
export * from "./webhooks.ts";
