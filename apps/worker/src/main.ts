import { startMonitor } from "@surgeplan/services/monitoring";
import { runProcess } from "@surgeplan/services/process";
import { startWorker } from "./worker.ts";

await runProcess(async (platform) => {
  const worker = await startWorker(platform);
  await startMonitor(platform, "SURGEPLAN_WORKER_METRICS_PORT", worker);
  return worker.stop;
});
