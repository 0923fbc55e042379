export * from "./columns.ts";
export * from "./database.ts";
export * from "./database-away.ts";
export type * as Row from "./generated/client.ts";
export { Prisma } from "./generated/client.ts";
export type { QueuePool } from "./queue-pool.ts";
export * from "./time-limit.ts";
