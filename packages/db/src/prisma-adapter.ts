// Two things that Prisma's adapter has no option for. Most of a page's time goes on round trips and on planning queries.
import { AsyncLocalStorage } from "node:async_hooks";
import type pg from "pg";
import { BEGIN, isBehindPooler } from "./connections.ts";

/** A list of another length makes another statement, so there is no end to them. */
const MOST_PREPARED = 500;

const opening = new AsyncLocalStorage<string>();

/** A transaction that `begin` opens runs `sql` first, in the same round trip as its BEGIN. */
export function beginningWith<Result>(sql: string, begin: () => Result): Result {
  return opening.run(sql, begin);
}

/** Makes a new connection begin transactions our way, and prepare statements unless a pooler would lose them. */
export async function adaptForPrisma(client: pg.ClientBase): Promise<void> {
  const mostPrepared = (await isBehindPooler(client)) ? 0 : MOST_PREPARED;
  const names = new Map<string, string>();

  function adapt(query: pg.QueryConfig): pg.QueryConfig {
    const { text } = query;
    if (text === "BEGIN") return { text: `${BEGIN}; ${opening.getStore() ?? ""}` };
    if (!query.values?.length) return query;
    if (!names.has(text) && names.size < mostPrepared) names.set(text, `s${names.size}`);
    return { ...query, name: names.get(text) };
  }

  client.query = new Proxy(client.query, {
    apply: (send, self, [query, ...rest]) =>
      Reflect.apply(send, self, [typeof query === "string" ? query : adapt(query), ...rest]),
  });
}
