import { PrismaPg } from "@prisma/adapter-pg";
import { type Prisma, PrismaClient } from "./generated/client.ts";

export type Transaction = Prisma.TransactionClient;
type Work<Result> = (tx: Transaction) => Promise<Result>;

const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 120_000 };

/** The only way in to the tables. Each method says whose rows its transaction can see. */
export class Database {
  readonly #client: PrismaClient;

  constructor(url: string) {
    // Prisma loads relations side by side on one connection, which pg allows only in pipeline mode.
    this.#client = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, pipeline: true }) });
  }

  /** Sees and writes one health system's rows, and no other's. */
  inHealthSystem<Result>(healthSystemId: string, work: Work<Result>): Promise<Result> {
    return this.#withSetting("app.health_system_id", healthSystemId, work);
  }

  /** Sees a person's memberships and the names of their health systems. */
  asPerson<Result>(personId: string, work: Work<Result>): Promise<Result> {
    return this.#withSetting("app.person_id", personId, work);
  }

  /** Sees only the tables that belong to no health system. */
  shared<Result>(work: Work<Result>): Promise<Result> {
    return this.#client.$transaction(work, TRANSACTION_LIMITS);
  }

  /** Throws unless row security binds the role that this connection uses. */
  async assertRestricted(): Promise<void> {
    const [unsafe] = await this.#client.$queryRaw<{ role: string }[]>`
      SELECT current_user::text AS role FROM pg_roles r
      WHERE pg_has_role(r.oid, 'member') AND (r.rolsuper OR r.rolbypassrls
        OR EXISTS (SELECT FROM pg_class WHERE relowner = r.oid AND relnamespace = 'public'::regnamespace))`;
    if (unsafe) {
      throw new Error(
        `DATABASE_URL signs in as "${unsafe.role}", which owns tables or can bypass row security. ` +
          "Give that role as DATABASE_OWNER_URL, and a plain role as DATABASE_URL.",
      );
    }
  }

  close(): Promise<void> {
    return this.#client.$disconnect();
  }

  #withSetting<Result>(name: string, value: string, work: Work<Result>): Promise<Result> {
    return this.shared(async (tx) => {
      await tx.$executeRaw`SELECT set_config(${name}, ${value}, true)`;
      return work(tx);
    });
  }
}
