import { APP_ROLE, type DatabaseFacts, inspectDatabase } from "@surgeplan/db/inspect";
import { formatList } from "@surgeplan/domain";
import { cannotUse } from "./failures.ts";
import { type Findings, fault, isOnThisMachine, ok, warning } from "./finding.ts";

/** What one more worker may open. */
const SPARE_CONNECTIONS = 16;
/** One-time codes last 30 s, and a worker that is 30 s behind is taken for dead. */
const CLOCK_SECONDS = { warning: 5, fault: 25 };

export function* checkServer(facts: DatabaseFacts, url: string): Findings {
  const ways = [facts.encrypted && "over TLS", facts.pooled && "through a pooler"].filter(Boolean);
  yield ok([`PostgreSQL ${facts.version}`, `in ${facts.timeZone} time`, ...ways].join(", ").concat("."));
  if (facts.encoding !== "UTF8") {
    yield fault(
      `The database's encoding is ${facts.encoding}, which cannot hold every name.`,
      "Back it up, and restore into a database made with ENCODING 'UTF8'.",
    );
  }
  if (facts.readOnly) yield fault("The database is read-only, as a standby is.", "Point DATABASE_URL at the primary.");
  if (!facts.encrypted && !isOnThisMachine(url)) {
    yield warning("The connection is not encrypted.", "Add ?sslmode=verify-full, unless the network is private.");
  }
  if (!facts.pooled && facts.freeConnections < SPARE_CONNECTIONS) {
    yield warning(
      `The server has only ${facts.freeConnections} connections to spare.`,
      "Raise max_connections, or put PgBouncer in front.",
    );
  }
}

export function* checkIsolation({ login, alsoReaches, members, openToEveryLogin }: DatabaseFacts): Findings {
  const mend =
    login === APP_ROLE
      ? "Give this installation a login of its own in DATABASE_URL, and run `surgeplan migrate`."
      : `Give each installation a login of its own, and run \`surgeplan migrate\` on each. If that is done, run as a superuser: REVOKE ${APP_ROLE} FROM "${login}"`;
  if (alsoReaches.length > 0) yield fault(`"${login}" also has privileges in ${formatList(alsoReaches)}.`, mend);
  else yield ok(`"${login}" is bound by row security, and has privileges in this database only.`);
  if (login === APP_ROLE && members.length > 0) {
    yield fault(`${formatList(members)} can read this installation, by membership of "${login}".`, mend);
  }
  if (openToEveryLogin) {
    yield warning(
      "Every login on the server may connect to this database, though none can read its tables by that.",
      "As the database's owner, run: REVOKE ALL ON DATABASE … FROM PUBLIC",
    );
  }
}

export async function* checkOwner(ownerUrl: string, app: DatabaseFacts): Findings {
  let owner: DatabaseFacts;
  try {
    owner = await inspectDatabase(ownerUrl);
  } catch (error) {
    return yield cannotUse("DATABASE_OWNER_URL", error);
  }
  if (owner.database !== app.database) {
    yield fault(
      `DATABASE_OWNER_URL leads to ${owner.database}, and DATABASE_URL to ${app.database}.`,
      "Name the same database in both.",
    );
  } else if (owner.seesEveryRow) {
    yield ok(`The owner, "${owner.login}", can take backups.`);
  } else {
    yield warning(
      `The owner, "${owner.login}", cannot take backups, because row security binds it.`,
      `As a superuser, run: ALTER ROLE "${owner.login}" BYPASSRLS`,
    );
  }
}

export function* checkClock({ aheadSeconds }: DatabaseFacts): Findings {
  const apart = Math.abs(aheadSeconds);
  if (apart < CLOCK_SECONDS.warning) return yield ok("This machine and the database agree on the time.");
  yield (apart < CLOCK_SECONDS.fault ? warning : fault)(
    `This machine's clock is ${Math.round(apart)} s ${aheadSeconds > 0 ? "behind" : "ahead of"} the database's.`,
    "Keep both on network time. Signatures carry the time, and one-time codes depend on it.",
  );
}
