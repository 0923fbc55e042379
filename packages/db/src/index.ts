export * from "./columns.ts";
export * from "./database.ts";
export type * as Row from "./generated/client.ts";
export { Prisma } from "./generated/client.ts";
