import { planSchema } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import type { Change, Reading } from "../access/transaction.ts";

/** Each lane is a queue of its own, so reading a file never waits behind a solve. */
export const LANES = ["quick", "long"] as const;
export type Lane = (typeof LANES)[number];

export const progressSchema = z.object({
  stage: z.string(),
  fraction: z.number().optional(),
  /** The best plan so far. */
  best: planSchema.omit({ status: true, usable: true, transfers: true, atStart: true, transferLimit: true }).optional(),
});
export type Progress = z.output<typeof progressSchema>;

export interface JobFacts<Request> {
  id: string;
  title: string;
  groupId: string;
  request: Request;
  /** Set when this is a part of another job. */
  wholeId: string | null;
}

/** Lets several workers share a job. Each part is a job of the same kind that asks for less. */
export interface Spread<Request, Output> {
  split(reading: Reading, request: Request): Promise<Request[]>;
  /** Given the outputs of the parts that finished, as they were stored. Returns nothing if they are too few. */
  join(request: Request, outputs: unknown[]): Output | undefined;
}

/** The database half of a job. Between `prepare` and `store`, the worker turns `Input` into `Output` with no database. */
export interface JobKind<Name extends string, Request, Input, Output> {
  name: Name;
  /** Completes "started …" in the audit log. */
  title: string;
  lane: Lane;
  /** Hospitals wait on it, so a full queue does not refuse it and nobody may stop it. Its requests must merge. */
  essential?: true;
  request: z.ZodType<Request>;
  prepare(reading: Reading, job: JobFacts<Request>): Promise<Input>;
  /** Runs in the transaction that ends the job. What it returns is the job's result. */
  store(change: Change, job: JobFacts<Request>, output: Output): Promise<object>;
  /** Tidies up after a job that ends with no result. */
  discard?(change: Change, job: JobFacts<Request>): Promise<void>;
  spread?: Spread<Request, Output>;
}

export function defineJobKind<const Name extends string, Request, Input, Output>(
  kind: JobKind<Name, Request, Input, Output>,
): JobKind<Name, Request, Input, Output> {
  return kind;
}

/** The `store` of a job whose output is simply kept as its result. */
export async function recordFinished<Output extends object>(
  { record }: Change,
  { id, title }: { id: string; title: string },
  output: Output,
): Promise<object> {
  record({ kind: "job.finished", object: { id, name: title }, after: { resultHash: sha256(canonicalJson(output)) } });
  return output;
}
