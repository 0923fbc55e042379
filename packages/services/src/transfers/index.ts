export type { Transfer } from "./load-transfers.ts";
export * from "./move-transfer.ts";
