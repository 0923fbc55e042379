import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import getPort from "get-port";
import { APP_ROLE } from "../roles.ts";
import { runProgram, SERVER_USER } from "./programs.ts";

export interface EmbeddedPostgres {
  /** For migrations only. */
  ownerUrl: string;
  appUrl: string;
  /** It was running already, so something else may be using it. */
  reused: boolean;
  /** Starts it again on the same port if it has died, and says whether it had. */
  revive(): Promise<boolean>;
  stop(): void;
}

const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
jit = off
`;

/** Builds the cluster aside and renames it, so that an interrupted first start leaves nothing half made. */
function createCluster(folder: string, password: string): void {
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true, mode: 0o700 });
  if (SERVER_USER) chownSync(partial, SERVER_USER.uid, SERVER_USER.gid);
  const { ok, errors } = runProgram("initdb", partial, [
    "--username=postgres",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ]);
  if (!ok) throw new Error(`Could not create the database in ${folder}: ${errors}`);
  const set = runProgram("postgres", partial, ["--single", "postgres"], `ALTER ROLE postgres PASSWORD '${password}'\n`);
  if (!set.ok) throw new Error(`Could not set the database's password: ${set.errors}`);
  writeFileSync(join(partial, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
  appendFileSync(join(partial, "postgresql.conf"), SETTINGS);
  renameSync(partial, folder);
}

function runningPort(folder: string): number | undefined {
  if (!runProgram("pg_ctl", folder, ["status"]).ok) return undefined;
  return Number(readFileSync(join(folder, "postmaster.pid"), "utf8").split("\n")[3]);
}

async function startServer(folder: string, durable: boolean, chosenPort?: number): Promise<number> {
  const port = chosenPort ?? (await getPort({ host: "127.0.0.1" }));
  if (runProgram("pg_ctl", folder, ["start", "--wait", "--log=server.log", "-o", `-p ${port} -c fsync=${durable}`]).ok)
    return port;
  const log = join(folder, "server.log");
  throw new Error(
    `PostgreSQL did not start in ${folder}. ${existsSync(log) ? readFileSync(log, "utf8").slice(-600) : ""}`,
  );
}

/** Cheap enough to ask every second, unlike `pg_ctl status`. */
function isAlive(folder: string): boolean {
  try {
    return process.kill(Number.parseInt(readFileSync(join(folder, "postmaster.pid"), "utf8"), 10), 0);
  } catch {
    return false;
  }
}

export function stopEmbeddedPostgres(folder: string): void {
  runProgram("pg_ctl", folder, ["stop", "--wait", "--mode=fast"]);
}

/** Starts the cluster in `folder` on `port` or a free one, creating it first if need be. Passwords must be URL-safe. */
export async function startEmbeddedPostgres(
  folder: string,
  passwords: { owner: string; app: string },
  { durable = true, port }: { durable?: boolean; port?: number } = {},
): Promise<EmbeddedPostgres> {
  if (!existsSync(folder)) createCluster(folder, passwords.owner);
  const running = runningPort(folder);
  const listening = running ?? (await startServer(folder, durable, port));
  const address = `127.0.0.1:${listening}/postgres`;
  return {
    ownerUrl: `postgresql://postgres:${passwords.owner}@${address}`,
    appUrl: `postgresql://${APP_ROLE}:${passwords.app}@${address}`,
    reused: running !== undefined,
    async revive() {
      if (isAlive(folder)) return false;
      await startServer(folder, durable, listening);
      return true;
    },
    stop: () => stopEmbeddedPostgres(folder),
  };
}
