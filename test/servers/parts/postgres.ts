import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import pg from "pg";
import { until } from "../../cluster/service.ts";
import { freePort, installed } from "./machine.ts";

export const OLDEST = 14;
export const NEWEST = 18;

/** As unlike the embedded database as a hospital's may be. */
export const NEW_YORK = { timezone: "America/New_York", datestyle: "SQL, DMY", bytea_output: "escape" };

export async function sql(url, text, values = undefined) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function startPostgres(machine, version, settings = {}, initdbArgs = []) {
  const program = (name) => installed(`postgresql-${version}`, name);
  const port = await freePort();
  const folder = machine.path(`postgres-${port}`);
  const password = randomUUID();
  const access = [
    "--username=postgres",
    `--pwfile=${machine.write(`password-${port}`, password)}`,
    "--auth=scram-sha-256",
  ];
  await machine.run(program("initdb"), [folder, "--no-sync", "--encoding=UTF8", ...access, ...initdbArgs]);
  const all = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    fsync: "off",
    timezone: "UTC",
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  appendFileSync(`${folder}/postgresql.conf`, lines.join(""));

  const urlOf = (login, secret, database) => `postgresql://${login}:${secret}@127.0.0.1:${port}/${database}`;
  const superuserUrl = (database = "postgres") => urlOf("postgres", password, database);
  let running: { stop(signal?: string): Promise<void> };
  async function start() {
    running = await machine.start(program("postgres"), ["-D", folder], port, "SIGINT");
    await until("PostgreSQL takes connections", () => sql(superuserUrl(), "SELECT"));
  }
  await start();

  return {
    port,
    superuserUrl,
    start,
    stop: () => running.stop(),
    /** With no checkpoint, so that the next start must recover. */
    crash: () => running.stop("SIGQUIT"),

    /** An empty database with an owner of its own, who is no superuser, and the address of a login yet to be made. */
    async newDatabase(name, { owner = "CREATEROLE BYPASSRLS", database = "" } = {}) {
      const secret = randomUUID();
      await sql(superuserUrl(), `CREATE ROLE ${name}_owner LOGIN ${owner} PASSWORD '${secret}'`);
      await sql(superuserUrl(), `CREATE DATABASE ${name} OWNER ${name}_owner ${database}`);
      return { ownerUrl: urlOf(`${name}_owner`, secret, name), appUrl: urlOf(`${name}_login`, randomUUID(), name) };
    },
  };
}

export const changed = (url, parts) => Object.assign(new URL(url), parts).href;
