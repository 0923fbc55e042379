import { TLSSocket } from "node:tls";
import { isBehindPooler, SILENCE_MS } from "./connections.ts";
import { connectAlone } from "./lone-connection.ts";
import { assertSupportedServer } from "./migrate.ts";

export { APP_ROLE } from "./roles.ts";

/** What one login finds at its database. */
export interface DatabaseFacts {
  database: string;
  login: string;
  version: string;
  encoding: string;
  timeZone: string;
  /** As a standby is. */
  readOnly: boolean;
  encrypted: boolean;
  pooled: boolean;
  /** How far the server's clock is ahead of this machine's. */
  aheadSeconds: number;
  freeConnections: number;
  seesEveryRow: boolean;
  openToEveryLogin: boolean;
  /** Other databases on the server where this login holds privileges, itself or through a role. */
  alsoReaches: string[];
  /** Logins that inherit this one's privileges, and are neither superusers nor this database's owner. */
  members: string[];
}

const FACTS = `
  SELECT datname AS database, rolname AS login, split_part(current_setting('server_version'), ' ', 1) AS version,
    current_setting('server_encoding') AS encoding, current_setting('TimeZone') AS "timeZone",
    current_setting('transaction_read_only')::bool AS "readOnly", rolsuper OR rolbypassrls AS "seesEveryRow",
    extract(epoch FROM clock_timestamp())::float8 AS clock,
    current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
      - (SELECT sum(numbackends) FROM pg_stat_database)::int AS "freeConnections",
    has_database_privilege('public', here.oid, 'CONNECT') AS "openToEveryLogin",
    ARRAY(
      SELECT DISTINCT other.datname::text FROM pg_shdepend JOIN pg_database other ON other.oid = dbid
      WHERE deptype = 'a' AND other.oid <> here.oid AND pg_has_role(refobjid, 'member')
        AND has_database_privilege(other.oid, 'CONNECT') ORDER BY 1
    ) AS "alsoReaches",
    ARRAY(
      SELECT other.rolname::text FROM pg_roles other
      WHERE other.rolcanlogin AND NOT other.rolsuper AND other.oid NOT IN (me.oid, here.datdba)
        AND pg_has_role(other.oid, me.oid, 'usage') ORDER BY 1
    ) AS members
  FROM pg_database here, pg_roles me WHERE datname = current_database() AND rolname = current_user`;

type Asked = Omit<DatabaseFacts, "encrypted" | "pooled" | "aheadSeconds"> & { clock: number };

/** Changes nothing. */
export async function inspectDatabase(url: string): Promise<DatabaseFacts> {
  await using connection = await connectAlone(url, { queryMs: 2 * SILENCE_MS });
  const { client } = connection;
  await assertSupportedServer(client);
  const pooled = await isBehindPooler(client);
  const askedAt = Date.now();
  const [asked] = (await client.query<Asked>(FACTS)).rows;
  if (!asked) throw new Error("The server does not know its own database");
  const { clock, ...facts } = asked;
  const aheadSeconds = clock - (askedAt + Date.now()) / 2000;
  return { ...facts, pooled, aheadSeconds, encrypted: client.connection.stream instanceof TLSSocket };
}
