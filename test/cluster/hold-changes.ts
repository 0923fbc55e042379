import { until } from "./service.ts";

/** A change appends to the audit log last. Holding the log's head therefore catches it with all else written. */
export async function holdChanges(cluster, healthSystemId) {
  const holder = await cluster.connectAsOwner();
  await holder.query("BEGIN");
  await holder.query("SELECT FROM audit_head WHERE health_system_id = $1 FOR UPDATE", [healthSystemId]);
  const waitersThatWrote = `
    SELECT FROM pg_locks WHERE relation = $1::regclass AND mode = 'RowExclusiveLock' AND pid IN (
      SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%INSERT INTO audit_head%')`;
  return {
    caughtWriting: (table) =>
      until(`a change to ${table} is caught`, async () => (await cluster.asOwner(waitersThatWrote, [table])).length),
    release: () => holder.end(),
  };
}

/** No solve can store its plan until this is released, however soon it ends and however late the test looks. */
export async function holdPlans(cluster) {
  const holder = await cluster.connectAsOwner();
  await holder.query("BEGIN; LOCK run_result IN SHARE MODE");
  const foundAPlan = `
    SELECT FROM job WHERE id = $1 AND progress ? 'best'
    UNION ALL SELECT FROM pg_locks WHERE relation = 'run_result'::regclass AND NOT granted`;
  return {
    caughtSolving: (jobId) =>
      until("the search is under way", async () => (await cluster.asOwner(foundAPlan, [jobId])).length),
    release: () => holder.end(),
  };
}
