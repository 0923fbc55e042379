import { once } from "node:events";
import { createServer } from "node:http";
import { addWebhook } from "@surgeplan/services/alerts";
import { verifyLog } from "@surgeplan/services/audit";
import { enterMorning, getMorning } from "@surgeplan/services/mornings";
import { setRoutine } from "@surgeplan/services/routine";
import { expect, test } from "vitest";
import { newGroupWithData } from "../../packages/services/test/installation.ts";
import { authorise } from "./authority.ts";
import { Cluster } from "./cluster.ts";
import { addHealthSystem } from "./health-system.ts";
import { holdChanges } from "./hold-changes.ts";
import { until } from "./service.ts";
import { Session } from "./session.ts";

/** The processes keep the real time. In this zone the day will not change under the test, and the hour is always the same. */
function zoneAtNoon() {
  const hoursBehind = new Date().getUTCHours() - 12;
  return `Etc/GMT${hoursBehind < 0 ? "" : "+"}${hoursBehind}`;
}

test("killed processes leave one current advice, and lose no alert", { timeout: 400_000 }, async () => {
  // The receiver leaves its first post unanswered, so that the worker can be killed in the middle of it.
  const posts = [];
  await using receiver = createServer(
    ({ headers }, response) => posts.push(headers["webhook-id"]) > 1 && response.end(),
  );
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${receiver.address().port}`;
  await using cluster = await Cluster.create({ SURGEPLAN_WEBHOOK_HOSTS: origin });
  await cluster.migrate();
  const platform = await cluster.platform();
  const [web, worker, ward] = await Promise.all([
    cluster.start("web"),
    cluster.start("worker"),
    addHealthSystem(platform, "ward", zoneAtNoon()),
  ]);
  const { planner, administrator } = ward;
  const groupId = await newGroupWithData(planner);
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  const session = await Session.signIn(platform, web.url, "ward", "planner");
  const rows = async (from) => (await cluster.asOwner(`SELECT FROM ${from}`)).length;
  const idle = () => until("every job has ended", async () => (await rows("job WHERE ended_at IS NULL")) === 0);
  await authorise({ ...ward, groupId });
  await idle();
  await addWebhook({ ...planner, roles: ["owner"] }, { name: "Pager", kind: "generic", address: origin });

  // The worker dies while storing advice and its alert, and the web app while storing a count.
  await worker.end("SIGTERM");
  await enterMorning(planner, { groupId, hospital: "B", census: 90 });
  const held = await holdChanges(cluster, ward.id);
  await worker.start();
  await Promise.all([held.caughtWriting("advice"), held.caughtWriting("delivery")]);
  const lost = session.mutate("mornings.enter", { groupId, hospital: "B", census: 1 }).catch(() => "unanswered");
  await until("the count waits behind it", () => rows("pg_locks WHERE locktype = 'advisory' AND NOT granted"));
  await Promise.all([worker.end("SIGKILL"), web.end("SIGKILL")]);
  await held.release();
  expect([await lost, await rows("advice"), await rows("delivery")]).toEqual(["unanswered", 1, 0]);

  await worker.start();
  await until("the alert is being posted", async () => posts.length === 1);
  await worker.end("SIGKILL");
  // As if the dead worker's leases had run out.
  await cluster.asOwner("UPDATE pending_delivery SET due_at = now()");
  await cluster.asOwner("UPDATE webhook SET rests_until = now()");
  await worker.start();
  await until("the alert is delivered", () => rows("delivery WHERE status = 'sent'"));

  const { advice, hospitals } = await getMorning(planner, { groupId });
  expect([advice.version, hospitals[1].advised.latest.census]).toEqual([2, 90]);
  expect([await rows("advice"), await rows("delivery")]).toEqual([2, 1]);
  expect(posts).toEqual([posts[0], posts[0]]);
  expect(await verifyLog(administrator, undefined)).toMatchObject({ ok: true, advice: 2 });
});
