import type { IsoDate } from "@surgeplan/domain";
import type { Prisma } from "./generated/client.ts";

/** Prisma carries a DATE column as midnight UTC. */
export function toDateColumn(date: IsoDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDateColumn(value: Date): IsoDate {
  return value.toISOString().slice(0, 10);
}

/** The value as it will read back from a JSON column. */
export function toJsonColumn(value: object): Prisma.InputJsonValue {
  return JSON.parse(JSON.stringify(value));
}
