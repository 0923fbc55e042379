// Roles belong to a whole PostgreSQL server, so one that every installation shared would reach all their databases.
// Migrations grant to a fixed name. In the same transaction, what it was given moves to this installation's own login.
import { BadInput } from "@surgeplan/domain";
import pg from "pg";

/** The role that migrations grant to. On a server of its own, such as the embedded one, it may be the login too. */
export const APP_ROLE = "surgeplan_app";

/** Each privilege that role $1 holds in this database, as the words between GRANT and TO. */
const PRIVILEGES_OF = `
  WITH granted (object, columns, acl, owner) AS (
    SELECT CASE relkind WHEN 'S' THEN 'SEQUENCE ' ELSE 'TABLE ' END || oid::regclass, '', relacl, relowner FROM pg_class
    UNION ALL
    SELECT 'TABLE ' || attrelid::regclass, format(' (%I)', attname), attacl, relowner
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid WHERE attacl IS NOT NULL AND NOT attisdropped
    UNION ALL
    SELECT 'ROUTINE ' || oid::regprocedure, '', proacl, proowner FROM pg_proc WHERE proacl IS NOT NULL
    UNION ALL
    SELECT format('SCHEMA %I', nspname), '', nspacl, nspowner FROM pg_namespace
    UNION ALL
    SELECT format('DATABASE %I', datname), '', datacl, datdba FROM pg_database WHERE datname = current_database()
  )
  SELECT privilege_type || columns || ' ON ' || object AS privilege
  FROM granted, aclexplode(acl) JOIN pg_roles ON pg_roles.oid = grantee
  WHERE rolname = $1 AND grantee <> owner AND pg_has_role(owner, 'usage')`;

export function loginOf(url: string): string {
  return decodeURIComponent(new URL(url).username);
}

async function exists(client: pg.Client, role: string): Promise<boolean> {
  return (await client.query("SELECT FROM pg_roles WHERE rolname = $1", [role])).rowCount === 1;
}

export async function createRoles(client: pg.Client, appUrl: string): Promise<void> {
  const login = loginOf(appUrl);
  if (!login || login === client.user) {
    throw new BadInput("DATABASE_URL must name a plain role, other than the one in DATABASE_OWNER_URL.");
  }
  if (!(await exists(client, login))) {
    const password = pg.escapeLiteral(decodeURIComponent(new URL(appUrl).password));
    await client.query(`CREATE ROLE ${pg.escapeIdentifier(login)} LOGIN PASSWORD ${password}`);
  }
  if (!(await exists(client, APP_ROLE))) await client.query(`CREATE ROLE ${APP_ROLE}`);
}

async function movePrivileges(client: pg.Client, from: string, to: string[]): Promise<void> {
  const { rows } = await client.query<{ privilege: string }>(PRIVILEGES_OF, [from]);
  const grantees = to.map(pg.escapeIdentifier).join(", ");
  const revocations = rows.map(({ privilege }) => `REVOKE ${privilege} FROM ${pg.escapeIdentifier(from)}`);
  const grants = rows.map(({ privilege }) => `GRANT ${privilege} TO ${grantees}`);
  await client.query([...revocations, ...grants].join(";"));
}

/** Every login that this installation has been migrated for, and that still exists. Release 0.1.0 recorded none. */
export async function recordedLogins(client: pg.ClientBase): Promise<string[]> {
  const recorded = await client.query("SELECT WHERE to_regproc('public.installation_logins') IS NOT NULL");
  if (recorded.rowCount === 0) return [];
  const { rows } = await client.query<{ login: string }>(
    "SELECT rolname AS login FROM pg_roles WHERE rolname = ANY(public.installation_logins())",
  );
  return rows.map(({ login }) => login);
}

/** Before migrations run, so that one that revokes from the fixed name takes effect. */
export async function lendPrivilegesToMigrations(client: pg.Client): Promise<void> {
  for (const login of await recordedLogins(client)) await movePrivileges(client, login, [APP_ROLE]);
}

/** Release 0.1.0 made each login a member of the fixed role. If the owner may not undo that, `doctor` says so. */
async function leaveAppRole(client: pg.Client, login: string): Promise<void> {
  const { rowCount } = await client.query("SELECT WHERE pg_has_role($1, $2, 'member')", [login, APP_ROLE]);
  if (login === APP_ROLE || rowCount === 0) return;
  await client.query("SAVEPOINT leaving");
  try {
    await client.query(`REVOKE ${APP_ROLE} FROM ${pg.escapeIdentifier(login)}`);
  } catch (error) {
    const notAllowed = error instanceof pg.DatabaseError && error.code === "42501";
    if (!notAllowed) throw error;
    await client.query("ROLLBACK TO leaving");
  }
}

/** Gives the app's privileges to `login`, and to earlier logins, whose processes may still be running. */
export async function handPrivilegesTo(client: pg.Client, login: string): Promise<void> {
  const earlier = await recordedLogins(client);
  const isNew = !earlier.includes(login);
  const logins = [...new Set([login, ...earlier.filter((name) => name !== APP_ROLE)])];
  if (isNew) await lendPrivilegesToMigrations(client);
  await movePrivileges(client, APP_ROLE, logins);
  await leaveAppRole(client, login);
  if (!isNew) return;
  const { rows } = await client.query<{ database: string }>("SELECT quote_ident(current_database()) AS database");
  const database = rows[0]?.database;
  await client.query(`
    CREATE OR REPLACE FUNCTION public.installation_logins() RETURNS text[] LANGUAGE sql
      RETURN ARRAY[${logins.map(pg.escapeLiteral).join(", ")}];
    GRANT CONNECT ON DATABASE ${database} TO ${pg.escapeIdentifier(login)};
    GRANT CONNECT, TEMPORARY ON DATABASE ${database} TO CURRENT_USER;
    REVOKE ALL ON DATABASE ${database} FROM PUBLIC`);
}
