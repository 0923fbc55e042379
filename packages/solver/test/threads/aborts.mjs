import { parentPort } from "node:worker_threads";

// What HiGHS does when its memory runs out, with 10 MB in use.
parentPort.on("message", async ({ port }) => {
  const memory = new WebAssembly.Memory({ initial: 160 });
  new Uint8Array(memory.buffer).fill(1);
  port.postMessage({ kind: "bound", cost: 7 });
  throw new WebAssembly.RuntimeError("Aborted(OOM)");
});
