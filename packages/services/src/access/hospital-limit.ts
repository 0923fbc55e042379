import { Refusal, reportsFor } from "@surgeplan/domain";
import type { Actor } from "./actor.ts";

/** Passes if the member may report for any of these hospitals. */
export function assertReportsFor({ hospitals }: Actor, ...codes: string[]): void {
  if (!codes.some((code) => reportsFor(hospitals, code))) {
    throw new Refusal("forbidden", "You can report only for your own hospitals.");
  }
}
