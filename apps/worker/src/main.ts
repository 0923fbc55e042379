import { openPlatform, untilAskedToStop } from "@surgeplan/services";
import { startWorker } from "./worker.ts";

const askedToStop = untilAskedToStop();
const platform = await openPlatform(process.env);
const worker = await startWorker(platform);
process.send?.("ready");
await askedToStop;
await worker.stop();
await platform.db.close();
process.exit(0);
