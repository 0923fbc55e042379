import type { MessagePort } from "node:worker_threads";
import type { Candidate } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";

/**
 * "search" looks for plans; "prove" raises the bound; "both" does one and then the other.
 * "assist" searches until that stalls, and then helps with the bound if it can.
 */
export type ThreadRole = "search" | "prove" | "both" | "assist";

export interface Assignment {
  role: ThreadRole;
  /** The most of its budget that a proving thread spends on proof before it joins the search. */
  proofShare: number;
  instance: Instance;
  start: Candidate;
  seed: number;
  deadline: number;
  work: number;
}

export type Finding =
  | { kind: "plan"; candidate: Candidate }
  | { kind: "bound"; cost: number }
  | { kind: "shortageBound"; shortage: number };

/** Findings then pass both ways on `port`. */
export interface ToThread {
  assignment: Assignment;
  port: MessagePort;
}

export type FromThread = Finding | "finished";
