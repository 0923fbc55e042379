// What Prisma and its adapter have no option for. Most of a page's time goes on round trips and on planning queries.
import { AsyncLocalStorage } from "node:async_hooks";
import pg from "pg";
import { BEGIN, isBehindPooler } from "./connections.ts";

/** A list of another length makes another statement, so there is no end to them. */
const MOST_PREPARED = 500;

const opening = new AsyncLocalStorage<string>();

/** A transaction that `begin` opens runs `sql` first, as part of its BEGIN. */
export function beginningWith<Result>(sql: string, begin: () => Result): Result {
  return opening.run(sql, begin);
}

/**
 * Makes a new connection begin transactions our way, in the same round trip as their first statement, and prepare
 * statements unless a pooler would lose them.
 */
export async function adaptForPrisma(client: pg.ClientBase): Promise<void> {
  const mostPrepared = (await isBehindPooler(client)) ? 0 : MOST_PREPARED;
  const names = new Map<string, string>();
  const send = client.query.bind(client);
  let unsentBegin: string | undefined;

  function named(query: pg.QueryConfig): pg.QueryConfig {
    const { text } = query;
    if (!query.values?.length && !text.startsWith("SELECT")) return query;
    if (!names.has(text) && names.size < mostPrepared) names.set(text, `s${names.size}`);
    return { ...query, name: names.get(text) };
  }

  async function sendForPrisma(query: pg.QueryConfig): Promise<Partial<pg.QueryResult>> {
    if (query.text === "BEGIN") {
      unsentBegin = `${BEGIN}; ${opening.getStore() ?? ""}`;
      return {};
    }
    if (unsentBegin === undefined) return send(named(query));
    const socket = client instanceof pg.Client ? client.connection.stream : undefined;
    socket?.cork();
    const answers = Promise.all([send(unsentBegin), send(named(query))]);
    socket?.uncork();
    unsentBegin = undefined;
    return (await answers)[1];
  }

  client.query = new Proxy(client.query, {
    apply: (query, self, args) =>
      args.length === 1 && typeof args[0] === "object" ? sendForPrisma(args[0]) : Reflect.apply(query, self, args),
  });
}

/**
 * Prisma gathers the queries that a transaction asks for together, then waits for each answer before it sends the next.
 * If one of them is raw, it also compiles them all afresh. Left apart, they share a round trip.
 */
export function stopBatching(client: object): void {
  const options = Reflect.get(client, "_requestHandler").dataloader.options;
  options.batchBy = (): undefined => undefined;
}
