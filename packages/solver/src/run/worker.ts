import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { loadHighs } from "../milp/load-highs.ts";
import { runThread } from "./run-thread.ts";

const port = parentPort;
if (!port) throw new Error("This file runs only as a worker thread");
await runThread(workerData, loadHighs, {
  send: (finding) => port.postMessage(finding),
  receive: () => receiveMessageOnPort(port)?.message,
});
