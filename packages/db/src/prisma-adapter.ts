import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { BEGIN } from "./connections.ts";

/** Prisma on `pool`, whose transactions begin with our settings at no cost of a further round trip. */
export function prismaAdapter(pool: pg.Pool): PrismaPg {
  pool.on("connect", (client) => {
    client.query = new Proxy(client.query, {
      apply: (query, self, args) => Reflect.apply(query, self, args[0]?.text === "BEGIN" ? [BEGIN] : args),
    });
  });
  return new PrismaPg(pool);
}
