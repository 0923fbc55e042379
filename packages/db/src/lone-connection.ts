import { Socket } from "node:net";
import pg from "pg";
import { SILENCE_MS } from "./connections.ts";

/** A migration may rebuild an index over years of counts, and say nothing until it is done. */
const SILENT_MINUTES = 30;

export interface LoneConnection extends AsyncDisposable {
  client: pg.Client;
}

/** One connection for long work. It keeps nothing between transactions, so it works through a pooler too. */
export async function connectAlone(url: string, { queryMs }: { queryMs?: number } = {}): Promise<LoneConnection> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: 2 * SILENCE_MS,
    query_timeout: queryMs,
    keepAlive: true,
    keepAliveInitialDelayMillis: SILENCE_MS,
    fallback_application_name: "surgeplan command",
  });
  // A lost connection also fails the query under way, which is where it is reported.
  client.on("error", () => {});
  await client.connect();
  const { stream } = client.connection;
  if (stream instanceof Socket) {
    const giveUp = (): unknown => stream.destroy(new Error(`The server was silent for ${SILENT_MINUTES} minutes`));
    stream.setTimeout(SILENT_MINUTES * 60_000, giveUp);
  }
  // Ending the connection rolls back whatever failed.
  return { client, [Symbol.asyncDispose]: () => client.end() };
}

/** Lifts the server's own limits, which are meant for pages. */
export const TAKE_YOUR_TIME = `
  SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

/** Begins a transaction once no other process is changing the schema, and keeps them out until it ends. */
export async function beginSchemaChange(client: pg.Client): Promise<void> {
  await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${TAKE_YOUR_TIME}`);
  await client.query("SELECT pg_advisory_xact_lock(hashtext('surgeplan.schema'))");
}
