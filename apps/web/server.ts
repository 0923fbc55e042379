// Serves the built app. Unlike `next start`, it checks the database role first and ends with its launcher.
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { openPlatform, untilAskedToStop } from "@surgeplan/services";
import type next from "next";

const DRAIN_MS = 3_000;

const askedToStop = untilAskedToStop();
const hostname = process.env.SURGEPLAN_HOST || "127.0.0.1";
const port = Number(process.env.PORT || 3000);
const dev = process.env.SURGEPLAN_WATCH === "1";
Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });

const platform = await openPlatform(process.env);
globalThis.surgeplanPlatform = platform;

// Loaded only now, because it reads NODE_ENV as it loads.
const createApp: typeof next = createRequire(import.meta.url)("next");
const app = createApp({ dir: import.meta.dirname, dev, hostname, port });
await app.prepare();
const handle = app.getRequestHandler();
const server = createServer((request, response) => void handle(request, response)).listen(port, hostname);
await once(server, "listening");
process.send?.("ready");

await askedToStop;
// Progress streams would stay open for as long as their jobs run.
setTimeout(() => server.closeAllConnections(), DRAIN_MS);
await once(server.close(), "close");
await platform.db.close();
process.exit(0);
