import { once } from "node:events";
import { createServer } from "node:http";
import { collectDefaultMetrics, type Registry } from "prom-client";
import { blaming } from "../blaming.ts";
import type { Platform } from "../platform.ts";

type PortSetting = "SURGEPLAN_WEB_METRICS_PORT" | "SURGEPLAN_WORKER_METRICS_PORT";

export interface Monitored {
  registry: Registry;
  isReady(): boolean | Promise<boolean>;
}

async function answer({ registry, isReady }: Monitored, path: string | undefined): Promise<[number, string]> {
  if (path === "/metrics") return [200, await registry.metrics()];
  if (path === "/live") return [200, "live\n"];
  if (path === "/ready") return (await isReady()) ? [200, "ready\n"] : [503, "not ready\n"];
  return [404, "Try /metrics, /live or /ready.\n"];
}

/** Serves metrics and probes if `setting` gives a port. It is not the app's port, so a proxy never exposes them. */
export async function startMonitor(
  { settings, log }: Platform,
  setting: PortSetting,
  subject: Monitored,
): Promise<void> {
  const port = settings[setting];
  if (!port) return;
  collectDefaultMetrics({ register: subject.registry });
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(subject, request.url).catch((err: unknown) => {
      log.warn({ err }, "Could not answer a monitor");
      return [500, "failed\n"] as const;
    });
    response.writeHead(status, { "content-type": subject.registry.contentType }).end(body);
  });
  server.listen(port, settings.SURGEPLAN_METRICS_HOST).unref();
  await blaming(`${setting} or SURGEPLAN_METRICS_HOST`, () => once(server, "listening"));
}
