import { once } from "node:events";
import { createServer } from "node:net";
import { BadInput } from "@surgeplan/domain";
import { blaming, openPlatform, readSettings, untilAskedToStop } from "@surgeplan/services";
import { assertRightKindOfInstallation, DEMO_ACCOUNTS, prepareDemo } from "@surgeplan/services/demo";
import { assertMigrated } from "@surgeplan/services/process";
import { holdDataFolder, keptSecret, rememberPort } from "./data-folder.ts";
import { openDatabase } from "./open-database.ts";
import { keepAlive, supervise } from "./supervise.ts";
import { watchWorkerSource } from "./watch-source.ts";

const LOOPBACK = "127.0.0.1";

async function assertPortFree(host: string, port: number): Promise<void> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, "listening");
  } catch (error) {
    const { code, message }: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
    const setting = code === "EADDRINUSE" || code === "EACCES" ? "PORT" : "SURGEPLAN_HOST";
    throw new BadInput(`Cannot listen on port ${port} (${message}). Set ${setting} to another.`);
  }
  await once(probe.close(), "close");
}

function welcome(address: string, demoPassword: string | undefined): string {
  const ready = `\nSurgeplan is ready at ${address}\n`;
  if (!demoPassword) return ready;
  const accounts = DEMO_ACCOUNTS.map(({ email, system }) => `  ${email.padEnd(28)}${system}`).join("\n");
  return `${ready}\nDemo accounts (the data is synthetic):\n${accounts}\nPassword for all: ${demoPassword}\n\nPress Ctrl-C to stop.`;
}

export async function serve({ demo }: { demo: boolean }): Promise<void> {
  const askedToStop = untilAskedToStop();
  const settings = readSettings(process.env);
  const { PORT: port, SURGEPLAN_DATA_DIR: folder } = settings;
  const host = demo ? LOOPBACK : settings.SURGEPLAN_HOST;
  await assertPortFree(host, port);

  // Whatever has been started is stopped in reverse order, however this function ends.
  await using running = new AsyncDisposableStack();
  if (!settings.DATABASE_URL) running.defer(await blaming("SURGEPLAN_DATA_DIR", () => holdDataFolder(folder)));
  const database = await openDatabase(settings);
  running.defer(database.stop);
  running.use(keepAlive(database));
  if (!settings.DATABASE_URL) rememberPort(folder, port);

  const env = {
    ...process.env,
    PORT: String(port),
    SURGEPLAN_HOST: host,
    SURGEPLAN_DATA_DIR: folder,
    DATABASE_URL: database.appUrl,
    DATABASE_OWNER_URL: undefined,
    // The demo runs in a person's terminal, where a line for each job and request would bury the address.
    SURGEPLAN_LOG_LEVEL: process.env.SURGEPLAN_LOG_LEVEL || (demo ? "warn" : undefined),
    AUTH_SECRET: settings.AUTH_SECRET ?? (await blaming("SURGEPLAN_DATA_DIR", () => keptSecret(folder, "auth"))),
  };
  const platform = await blaming("DATABASE_URL", () => openPlatform(env));
  running.defer(() => platform.db.close());
  await assertMigrated(platform);
  await blaming("DATABASE_URL", () => assertRightKindOfInstallation(platform, { demo }));

  // A key file that cannot be made or read should stop the start, not the first signature.
  await blaming("SURGEPLAN_KEY_FILE", () => platform.keyring.signingKeys());

  const worker = supervise("worker", import.meta.resolve("@surgeplan/worker/main"), env);
  const web = supervise("web app", import.meta.resolve("@surgeplan/web/server"), env);
  running.defer(async () => void (await Promise.all([web.stop(), worker.stop()])));
  if (process.env.SURGEPLAN_WATCH === "1") running.use(watchWorkerSource(worker.restart));

  const password = demo ? (settings.SURGEPLAN_DEMO_PASSWORD ?? keptSecret(folder, "demoPassword", 15)) : undefined;
  // The web app answers only once the demo's accounts exist.
  const demoReady = password ? prepareDemo(platform, password, console.error) : Promise.resolve();
  const ready = Promise.all([worker.start(), demoReady.then(web.start)]).then(() => {
    console.log(
      welcome(platform.settings.SURGEPLAN_URL ?? `http://${host === LOOPBACK ? "localhost" : host}:${port}`, password),
    );
  });
  await Promise.race([askedToStop, ready.then(() => askedToStop)]);
}
