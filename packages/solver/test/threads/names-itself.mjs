import { parentPort, threadId } from "node:worker_threads";

parentPort.on("message", ({ port }) => {
  port.postMessage({ kind: "bound", cost: threadId });
  port.postMessage("finished");
});
