import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { Connections, POOL_WAIT_MS, WORK_MS } from "./connections.ts";
import { DatabaseAway } from "./database-away.ts";
import { type Prisma, PrismaClient } from "./generated/client.ts";
import { adaptForPrisma, beginningWith, stopBatching } from "./prisma-adapter.ts";
import { QueuePool } from "./queue-pool.ts";

export type Transaction = Prisma.TransactionClient;
type Work<Result> = (tx: Transaction) => Promise<Result>;

const TRANSACTION_LIMITS = { maxWait: POOL_WAIT_MS, timeout: WORK_MS };
const TRANSACTIONS_AT_ONCE = 10;
/** Three listen, and two do the queue's brief queries. */
const QUEUE_CONNECTIONS = 5;

/** The only way in to the tables. Each method says whose rows its transaction can see. */
export class Database {
  readonly #connections: Connections;
  readonly #pool: pg.Pool;
  readonly #client: PrismaClient;
  #closed: Promise<unknown> | undefined;

  constructor(url: string) {
    this.#connections = new Connections(url);
    this.#pool = this.#connections.pool(TRANSACTIONS_AT_ONCE, adaptForPrisma);
    this.#client = new PrismaClient({ adapter: new PrismaPg(this.#pool) });
    stopBatching(this.#client);
  }

  /** Sees and writes one health system's rows, and no other's. */
  inHealthSystem<Result>(healthSystemId: string, work: Work<Result>): Promise<Result> {
    return this.#transact(`SET LOCAL app.health_system_id = ${pg.escapeLiteral(healthSystemId)}`, work);
  }

  /** Sees a person's memberships and the names of their health systems. */
  asPerson<Result>(personId: string, work: Work<Result>): Promise<Result> {
    return this.#transact(`SET LOCAL app.person_id = ${pg.escapeLiteral(personId)}`, work);
  }

  /** Sees what `asPerson` does, for whoever made this sign-in. The caller judges whether it is still open. */
  asHolderOf<Result>(signInId: string, work: Work<Result>): Promise<Result> {
    const holder = `SELECT person_id::text FROM sign_in WHERE id = ${pg.escapeLiteral(signInId)}`;
    return this.#transact(`SELECT set_config('app.person_id', coalesce((${holder}), ''), true)`, work);
  }

  /** Sees only the tables that belong to no health system. */
  shared<Result>(work: Work<Result>): Promise<Result> {
    return this.#transact("", work);
  }

  /** Rejects with the cause unless the server answers, and drops connections that have fallen silent with it. */
  ping(): Promise<void> {
    return this.#connections.ping();
  }

  /** The caller ends it. */
  openQueuePool(): QueuePool {
    return new QueuePool(this.#connections.pool(QUEUE_CONNECTIONS));
  }

  /** Throws unless row security binds the role that this connection uses. */
  async assertRestricted(): Promise<void> {
    const {
      rows: [unsafe],
    } = await this.#pool.query<{ role: string }>(`
      SELECT current_user::text AS role FROM pg_roles r
      WHERE pg_has_role(r.oid, 'member') AND (r.rolsuper OR r.rolbypassrls
        OR EXISTS (SELECT FROM pg_class WHERE relowner = r.oid AND relnamespace = 'public'::regnamespace))`);
    if (unsafe) {
      throw new Error(
        `DATABASE_URL signs in as "${unsafe.role}", which owns tables or can bypass row security. ` +
          "Give that role as DATABASE_OWNER_URL, and a plain role as DATABASE_URL.",
      );
    }
  }

  async close(): Promise<void> {
    this.#closed ??= this.#client.$disconnect().then(() => Promise.all([this.#pool.end(), this.#connections.close()]));
    await this.#closed;
  }

  async #transact<Result>(fence: string, work: Work<Result>): Promise<Result> {
    let beganAt: number | undefined;
    const timed: Work<Result> = (tx) => {
      beganAt = performance.now();
      return work(tx);
    };
    try {
      return await beginningWith(fence, () => this.#client.$transaction(timed, TRANSACTION_LIMITS));
    } catch (error) {
      const cause = beganAt === undefined ? error : this.#connections.lossSince(beganAt);
      throw cause ? new DatabaseAway(cause) : error;
    }
  }
}
