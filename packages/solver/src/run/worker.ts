import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { loadHighs } from "../milp/load-highs.ts";
import { Budget } from "../search/budget.ts";
import { Desk } from "./desk.ts";
import type { Assignment } from "./messages.ts";
import { prove } from "./prove.ts";
import { search, sizeOf, sketch } from "./search.ts";

const port = parentPort;
if (!port) throw new Error("This file runs only as a worker thread");
const assignment: Assignment = workerData;
const budget = new Budget(assignment.deadline, assignment.work);
const desk = new Desk(assignment, {
  send: (finding) => port.postMessage(finding),
  receive: () => receiveMessageOnPort(port)?.message,
});

sketch(desk, budget);
if (assignment.role === "both") search(desk, budget.part(0.5, 1000 * sizeOf(desk.instance)));
if (assignment.role !== "search") prove(desk, await loadHighs(), budget);
search(desk, budget);
