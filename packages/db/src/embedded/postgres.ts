import { randomUUID } from "node:crypto";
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
import { tmpdir } from "node:os";
import { join } from "node:path";
import { APP_ROLE } from "../roles.ts";
import { freePort } from "./free-port.ts";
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

/** The only other way to set the first password is `postgres --single`, which refuses a Windows administrator. */
function withPasswordFile<Result>(password: string, use: (path: string) => Result): Result {
  // `nobody` may be unable to enter root's own temporary folder.
  const path = join(SERVER_USER ? "/tmp" : tmpdir(), `surgeplan-${randomUUID()}`);
  writeFileSync(path, password, { mode: 0o600, flag: "wx" });
  try {
    if (SERVER_USER) chownSync(path, SERVER_USER.uid, SERVER_USER.gid);
    return use(path);
  } finally {
    rmSync(path);
  }
}

/** Builds the cluster aside and renames it, so that an interrupted first start leaves nothing half made. */
function createCluster(folder: string, password: string): void {
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true, mode: 0o700 });
  if (SERVER_USER) chownSync(partial, SERVER_USER.uid, SERVER_USER.gid);
  const { ok, errors } = withPasswordFile(password, (path) =>
    runProgram("initdb", partial, [
      "--username=postgres",
      `--pwfile=${path}`,
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ]),
  );
  if (!ok) throw new Error(`Could not create the database in ${folder}: ${errors}`);
  writeFileSync(join(partial, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
  appendFileSync(join(partial, "postgresql.conf"), SETTINGS);
  renameSync(partial, folder);
}

function runningPort(folder: string): number | undefined {
  if (!runProgram("pg_ctl", folder, ["status"]).ok) return undefined;
  return Number(readFileSync(join(folder, "postmaster.pid"), "utf8").split("\n")[3]);
}

async function startServer(folder: string, durable: boolean, chosenPort?: number): Promise<number> {
  const port = chosenPort ?? (await freePort());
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
