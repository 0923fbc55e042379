import { parentPort } from "node:worker_threads";

parentPort.postMessage({ kind: "bound", cost: 7 });
for (;;);
