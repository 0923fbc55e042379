import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openPlatform } from "@surgeplan/services";
import { Service } from "../../cluster/service.ts";
import { freePort } from "./machine.ts";

const SCRIPTS = { web: "apps/web/server.ts", worker: "apps/worker/src/main.ts" };

/** The settings and processes of one installation, whose database the caller has migrated. */
export function installationOn(machine, settings) {
  const env = {
    NODE_COMPILE_CACHE: join(tmpdir(), "node-compile-cache"),
    AUTH_SECRET: randomUUID(),
    SURGEPLAN_DATA_DIR: machine.path(randomUUID()),
    SURGEPLAN_SOLVER_THREADS: "1",
    ...settings,
  };
  return {
    env,
    async platform(own = {}) {
      const platform = await openPlatform({ ...env, SURGEPLAN_LOG_LEVEL: "error", ...own });
      machine.defer(() => platform.db.close());
      return platform;
    },
    /** Not yet started. */
    async service(kind, own = {}) {
      const ports = { app: await freePort(), monitor: await freePort() };
      const service = new Service(join(import.meta.dirname, "../../..", SCRIPTS[kind]), { ...env, ...own }, ports);
      machine.defer(() => service.end("SIGKILL"));
      return service;
    },
  };
}
