import { parentPort } from "node:worker_threads";

parentPort.on("message", ({ port }) => {
  port.postMessage({ kind: "bound", cost: 7 });
  for (;;);
});
