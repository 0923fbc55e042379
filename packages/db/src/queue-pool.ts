import { EventEmitter } from "node:events";
import type { PgPool, PgPoolClient, PgQueryResult } from "bullmq";
import type pg from "pg";
import { BEGIN, isBehindPooler } from "./connections.ts";

/** What would outlast a transaction, and so be left on a pooler's connection for its next user. */
const SESSION_STATE = /^LISTEN |set_config\('application_name'/m;

/**
 * The connections of the job queue. BullMQ's own pool would name its schema in a start-up option, which PgBouncer
 * refuses, and has no time limits.
 */
export class QueuePool extends EventEmitter implements PgPool {
  readonly #pool: pg.Pool;

  constructor(pool: pg.Pool) {
    super();
    this.#pool = pool;
  }

  async query<Row>(text: string, values: readonly unknown[] = []): Promise<PgQueryResult<Row>> {
    const client = await this.#pool.connect();
    try {
      await client.query(`${BEGIN}; SET LOCAL search_path = bullmq`);
      const result = await client.query(text, [...values]);
      await client.query("COMMIT");
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls back.
      client.release(true);
      throw error;
    }
  }

  /** A connection to listen on. Behind a pooler it hears nothing, so listeners must also ask from time to time. */
  async connect(): Promise<PgPoolClient> {
    const client = await this.#pool.connect();
    try {
      return (await isBehindPooler(client)) ? withoutSessionState(client) : client;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  end(): Promise<void> {
    return this.#pool.end();
  }
}

function withoutSessionState(client: pg.PoolClient): PgPoolClient {
  const standIn = new EventEmitter();
  const passOn = (error: Error): boolean => standIn.listenerCount("error") > 0 && standIn.emit("error", error);
  client.on("error", passOn);
  return Object.assign(standIn, {
    query: async (text: string, values: readonly unknown[] = []) =>
      SESSION_STATE.test(text) ? { rows: [] } : client.query(text, [...values]),
    release(destroy?: boolean): void {
      client.removeListener("error", passOn);
      client.release(destroy);
    },
  });
}
