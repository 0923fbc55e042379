import type { Transaction } from "@surgeplan/db";
import type { Role } from "@surgeplan/domain";
import { z } from "zod";
import type { Platform } from "../platform.ts";

/** Who did something, as they were named at the time. */
export const agentSchema = z.object({
  type: z.enum(["person", "api-key", "operator", "stranger"]),
  id: z.string(),
  name: z.string(),
});
export type Agent = z.output<typeof agentSchema>;

export const OPERATOR: Agent = { type: "operator", id: "operator", name: "Installation operator" };
export const SCHEDULE: Agent = { type: "operator", id: "schedule", name: "Surgeplan" };
/** Someone who has not shown who they are, such as whoever typed a wrong password. */
export const STRANGER: Agent = { type: "stranger", id: "stranger", name: "Someone unidentified" };

export interface HealthSystem {
  id: string;
  slug: string;
  name: string;
  timeZone: string;
  synthetic: boolean;
}

/** For each loader made with `loadedOnce`, its answer to each list of arguments. */
export type Loaded = Map<unknown, Map<string, Promise<unknown>>>;

/** What the reads of one page share. */
export interface PageReads {
  loaded: Loaded;
  transact<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
}

/** Someone acting in one health system. Use cases reach the database only through this. */
export interface Actor {
  platform: Platform;
  healthSystem: HealthSystem;
  agent: Agent;
  roles: readonly Role[];
  /** Codes of the only hospitals that they may report for, if they are so limited. */
  hospitals?: readonly string[];
  /** Present when they came through single sign-on, and so confirm a signature with their provider. */
  providerSignInId?: string;
  /** Present while one page is drawn. */
  page?: PageReads;
}
