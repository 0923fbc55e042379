import { randomUUID } from "node:crypto";
import { nameSchema, parseInput, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import { type HealthSystem, OPERATOR } from "../access/actor.ts";
import { inChange } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

const inputSchema = z.object({
  slug: z.string().regex(/^[a-z0-9][a-z0-9-]{1,39}$/, "must be 2 to 40 lower-case letters, digits or hyphens"),
  name: nameSchema,
  timeZone: z.string().refine(isTimeZone, "must be a time zone such as Europe/London"),
  synthetic: z.boolean().default(false),
});

/** For the operator of the installation, who gains no membership by it. */
export function createHealthSystem(platform: Platform, input: z.input<typeof inputSchema>): Promise<HealthSystem> {
  const healthSystem = { id: randomUUID(), ...parseInput(inputSchema, input, "Not accepted") };
  return inChange(platform, healthSystem.id, OPERATOR, async ({ tx, record }) => {
    const { count } = await tx.healthSystem.createMany({ data: healthSystem, skipDuplicates: true });
    if (count === 0) throw new Refusal("conflict", `There is already a health system called "${healthSystem.slug}".`);
    await tx.directoryEntry.create({ data: { slug: healthSystem.slug, healthSystemId: healthSystem.id } });
    record({ kind: "health-system.created", object: healthSystem, after: healthSystem });
    return healthSystem;
  });
}
