import { Socket } from "node:net";
import pg from "pg";
import { timeLimit } from "./time-limit.ts";

/** A server that takes longer than this to accept a connection, or to answer a ping, counts as away. */
export const SILENCE_MS = 5_000;
/** How long work waits for a connection of the pool to come free. */
export const POOL_WAIT_MS = 30_000;
/** The longest that a statement, or a whole transaction, may take. */
export const WORK_MS = 120_000;
/** A new connection is slow for its first queries, so those that a burst of pages opened are kept for the next. */
const IDLE_MS = 300_000;
/** A transaction whose process has vanished holds its locks for this long. */
const ABANDONED_MS = 60_000;

/**
 * How values are written and read, whatever the server's defaults are. Prisma's adapter sends and reads every time as
 * if the zone were UTC. These are set for each transaction, because a pooler gives the next one another session.
 */
export const SET_FORMATS = `
  SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO, YMD'; SET LOCAL intervalstyle = 'postgres';
  SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3`;

/** Begins each transaction of the app. */
export const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED; ${SET_FORMATS};
  SET LOCAL statement_timeout = ${WORK_MS}; SET LOCAL idle_in_transaction_session_timeout = ${ABANDONED_MS}`;

interface Loss {
  at: number;
  error: Error;
}

function silence(): Error {
  return new Error(`The server did not answer within ${SILENCE_MS / 1000} s`);
}

function bytesHeard({ connection: { stream } }: pg.Client): number {
  return stream instanceof Socket ? stream.bytesRead : 0;
}

/** A pooler makes up the process id that it gives a client. */
export async function isBehindPooler(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  return rows[0]?.pid !== Reflect.get(client, "processID");
}

/** All of one process's connections to its database. None of them waits for ever. */
export class Connections {
  readonly #url: string;
  readonly #open = new Set<pg.Client>();
  readonly #forPings: pg.Pool;
  #lastLoss: Loss | undefined;

  constructor(url: string) {
    this.#url = url;
    this.#forPings = this.pool(1);
  }

  pool(max: number, onConnect?: (client: pg.ClientBase) => Promise<void>): pg.Pool {
    const watch = (client: pg.Client): void => this.#watch(client);
    // The pool's own limit would serve both for connecting and for waiting one's turn, which needs far longer.
    class Client extends pg.Client {
      constructor(config?: pg.ClientConfig) {
        super(config);
        const connecting = timeLimit(SILENCE_MS, () => this.connection.stream.destroy(silence()));
        for (const event of ["connect", "end"]) this.once(event, () => connecting[Symbol.dispose]());
        watch(this);
      }
    }
    const pool = new pg.Pool({
      Client,
      max,
      onConnect,
      idleTimeoutMillis: IDLE_MS,
      connectionString: this.#url,
      connectionTimeoutMillis: POOL_WAIT_MS,
      query_timeout: WORK_MS + SILENCE_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: SILENCE_MS,
      fallback_application_name: "surgeplan",
      // Prisma loads relations side by side on one connection, which pg allows only in pipeline mode.
      pipeline: true,
    });
    // An idle connection that breaks is replaced when one is next needed.
    return pool.on("error", () => {});
  }

  /** Why a connection last broke, if one has since `time` by `performance.now()`. */
  lossSince(time: number): Error | undefined {
    return this.#lastLoss && this.#lastLoss.at >= time ? this.#lastLoss.error : undefined;
  }

  /**
   * Rejects unless the server answers. After a failover or a cut cable, no connection is told that it is dead. So when a
   * ping meets silence, every connection that has been as silent is dropped, and its work fails at once.
   */
  async ping(): Promise<void> {
    const heardBefore = new Map([...this.#open].map((client) => [client, bytesHeard(client)]));
    const overdue = Promise.withResolvers<Error>();
    using _ = timeLimit(SILENCE_MS, () => overdue.resolve(silence()));
    const error = await Promise.race([this.#forPings.query("SELECT").then(() => undefined), overdue.promise]);
    if (!error) return;
    for (const [client, heard] of heardBefore) {
      if (bytesHeard(client) === heard) client.connection.stream.destroy(error);
    }
    throw error;
  }

  /** Pools that were handed out are ended by their holders. */
  close(): Promise<void> {
    return this.#forPings.end();
  }

  #watch(client: pg.Client): void {
    this.#open.add(client);
    client.once("end", () => this.#open.delete(client));
    // The first error is the cause. The socket's closing follows it.
    client.once("error", (error) => {
      this.#lastLoss = { at: performance.now(), error };
    });
    client.on("error", () => {});
  }
}
