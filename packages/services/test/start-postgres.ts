import { migrate } from "@surgeplan/db/migrate";
import { startScratchPostgres } from "@surgeplan/db/scratch";
import pg from "pg";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    postgres: { ownerUrl: string; appUrl: string };
  }
}

export function inDatabase({ ownerUrl, appUrl }, name) {
  return { ownerUrl: ownerUrl.replace(/postgres$/, name), appUrl: appUrl.replace(/postgres$/, name) };
}

export async function runSql(url, sql, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** One real PostgreSQL for the run. Each test file copies the migrated template. */
export default async function startPostgres(project: TestProject) {
  const { ownerUrl, appUrl, stop } = await startScratchPostgres();
  try {
    await runSql(ownerUrl, "CREATE DATABASE migrated");
    await migrate(inDatabase({ ownerUrl, appUrl }, "migrated"));
  } catch (error) {
    stop();
    throw error;
  }
  project.provide("postgres", { ownerUrl, appUrl });
  return stop;
}
