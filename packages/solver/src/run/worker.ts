import { parentPort, receiveMessageOnPort } from "node:worker_threads";
import type { Highs } from "highs";
import { loadHighs } from "../milp/load-highs.ts";
import type { FromThread, ToThread } from "./messages.ts";
import { runThread } from "./run-thread.ts";

if (!parentPort) throw new Error("This file runs only as a worker thread");

let loading: Promise<Highs> | undefined;

function highs(): Promise<Highs> {
  loading ??= loadHighs();
  return loading;
}

parentPort.on("message", async ({ assignment, port }: ToThread) => {
  const send = (message: FromThread): void => port.postMessage(message);
  await runThread(assignment, highs, { send, receive: () => receiveMessageOnPort(port)?.message });
  send("finished");
});
