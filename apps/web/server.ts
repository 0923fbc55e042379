// Serves the built app. Unlike `next start`, it checks the database role first, traces requests and drains them.
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { blaming, requiredSetting } from "@surgeplan/services";
import { checkHealth } from "@surgeplan/services/jobs";
import { RequestMetrics, startMonitor } from "@surgeplan/services/monitoring";
import { runProcess } from "@surgeplan/services/process";
import type next from "next";
import { drainable } from "./server/drain.ts";
import { simplifyForwardedHeaders } from "./server/forwarded-headers.ts";
import { gzipWhole } from "./server/gzip-whole.ts";
import { isPage, setPageHeaders } from "./server/page-headers.ts";
import { RouteNames } from "./server/route-names.ts";
import { sendConsoleToLog, traceRequests } from "./server/trace-requests.ts";
import { tuneV8 } from "./server/tune-v8.ts";

/** Longer than balancers keep an idle connection (60 to 600 s), or one may send a request just as this side closes. */
const KEEP_ALIVE_MS = 620_000;

const dev = process.env.SURGEPLAN_WATCH === "1";
Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });

await runProcess(async (platform) => {
  requiredSetting(platform.settings, "AUTH_SECRET");
  const { SURGEPLAN_HOST: hostname, PORT: port } = platform.settings;
  globalThis.surgeplanPlatform = platform;
  if (!dev) sendConsoleToLog(platform);

  // Loaded only now, because it reads NODE_ENV as it loads.
  const createApp: typeof next = createRequire(import.meta.url)("next");
  const app = createApp({ dir: import.meta.dirname, dev, hostname, port });
  await app.prepare();
  tuneV8();
  const handle = app.getRequestHandler();
  const metrics = new RequestMetrics();
  const routes = new RouteNames(import.meta.dirname);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    traceRequests(platform, metrics, routes, (request, response) => {
      simplifyForwardedHeaders(request.headers, platform.settings.SURGEPLAN_PROXY_HOPS);
      if (isPage(request)) {
        setPageHeaders(request, response);
        if (!dev) gzipWhole(request, response);
      }
      void handle(request, response);
    }),
  );
  const drain = drainable(server);
  await blaming("PORT or SURGEPLAN_HOST", () => once(server.listen(port, hostname), "listening"));
  await startMonitor(platform, "SURGEPLAN_WEB_METRICS_PORT", {
    registry: metrics.registry,
    isReady: async () => server.listening && (await checkHealth(platform)).database,
  });
  return drain;
});
