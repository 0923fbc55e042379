import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "@surgeplan/db/embedded";
import { freePort } from "@surgeplan/db/free-port";
import { openPlatform, type Platform } from "@surgeplan/services";
import pg from "pg";
import { Service, until } from "./service.ts";

const ROOT = join(import.meta.dirname, "../..");

export const COMPOSE = readFileSync(join(ROOT, "docker-compose.yml"), "utf8");

function entrypointOf(container: string): string {
  const script = new RegExp(`^  ${container}:\\n.*\\n +entrypoint: \\[node, (.*)\\]`, "m").exec(COMPOSE)?.[1];
  if (!script) throw new Error(`docker-compose.yml has no entry point for ${container}`);
  return join(ROOT, script);
}

/** An installation as docker-compose.yml lays it out: the same commands, as processes on loopback. */
export class Cluster implements AsyncDisposable {
  readonly services: Service[] = [];
  readonly env: NodeJS.ProcessEnv;
  readonly #folder: string;
  readonly #postgres: EmbeddedPostgres;
  readonly #owner: pg.Pool;
  #platform: Platform | undefined;

  /** Starts an empty database, and nothing else. */
  static async create(settings: NodeJS.ProcessEnv = {}): Promise<Cluster> {
    const folder = mkdtempSync(join(tmpdir(), "surgeplan-cluster-"));
    const postgres = await startEmbeddedPostgres(join(folder, "postgres"), { owner: randomUUID(), app: randomUUID() });
    return new Cluster(folder, postgres, settings);
  }

  private constructor(folder: string, postgres: EmbeddedPostgres, settings: NodeJS.ProcessEnv) {
    this.#folder = folder;
    this.#postgres = postgres;
    this.#owner = new pg.Pool({ connectionString: postgres.ownerUrl }).on("error", () => {});
    this.env = {
      NODE_COMPILE_CACHE: join(tmpdir(), "node-compile-cache"),
      DATABASE_URL: postgres.appUrl,
      AUTH_SECRET: randomUUID(),
      SURGEPLAN_DATA_DIR: folder,
      ...settings,
    };
  }

  /** Gives what the command printed. */
  async migrate(): Promise<string> {
    const env = { ...this.env, DATABASE_OWNER_URL: this.#postgres.ownerUrl };
    return (await promisify(execFile)(process.execPath, [join(ROOT, "bin/surgeplan.mjs"), "migrate"], { env })).stdout;
  }

  /** For setting things up from this process. */
  async platform(): Promise<Platform> {
    this.#platform ??= await openPlatform({ ...this.env, SURGEPLAN_LOG_LEVEL: "error" });
    return this.#platform;
  }

  async start(container: "web" | "worker", settings: NodeJS.ProcessEnv = {}): Promise<Service> {
    const ports = { app: await freePort(), monitor: await freePort() };
    const service = new Service(entrypointOf(container), { ...this.env, ...settings }, ports);
    this.services.push(service);
    return service.start();
  }

  async connectAsOwner(): Promise<pg.Client> {
    const client = new pg.Client(this.#postgres.ownerUrl).on("error", () => {});
    await client.connect();
    return client;
  }

  async asOwner<Row extends pg.QueryResultRow>(sql: string, values: unknown[] = []): Promise<Row[]> {
    return (await this.#owner.query<Row>(sql, values)).rows;
  }

  /** The server and every process of its own, with no chance to write anything more. */
  async killPostgres(): Promise<void> {
    const server = Number.parseInt(readFileSync(join(this.#folder, "postgres/postmaster.pid"), "utf8"), 10);
    const children = await this.asOwner<{ pid: number }>("SELECT pid FROM pg_stat_activity");
    for (const pid of [server, ...children.map(({ pid }) => pid)]) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has just ended by itself.
      }
    }
  }

  async restartPostgres(): Promise<void> {
    const [owner, app] = [new URL(this.#postgres.ownerUrl), new URL(this.#postgres.appUrl)];
    const passwords = { owner: owner.password, app: app.password };
    await until("PostgreSQL has recovered", async () => {
      await startEmbeddedPostgres(join(this.#folder, "postgres"), passwords, { port: Number(owner.port) });
      return this.asOwner("SELECT");
    });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.services.map((service) => service.end("SIGKILL")));
    await this.#platform?.db.close();
    await this.#owner.end();
    this.#postgres.stop();
    rmSync(this.#folder, { recursive: true });
  }
}
