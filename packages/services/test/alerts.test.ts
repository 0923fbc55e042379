// The mocks follow the vendors' documented limits, and refuse what the real services would.
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { SCHEDULE } from "../src/access/actor.ts";
import { inChange } from "../src/access/transaction.ts";
import { addWebhook, deliverNextAlert, listAlerts, listWebhooks, testWebhook } from "../src/alerts/index.ts";
import { raiseAlert } from "../src/alerts/raise-alert.ts";
import { listEvents } from "../src/audit/index.ts";
import { install, newHealthSystem, TODAY } from "./installation.ts";

const HOSTILE = "<!channel> [a](b) *x* & Łódź";
let clock = Date.parse(TODAY);
let posts = [];
/** Answers to give before behaving. */
let scripted = [];

function slackStatus({ blocks }, at) {
  const lengthOf = (type) =>
    Math.max(...blocks.filter((block) => block.type === type).map(({ text }) => text.text.length));
  if (blocks.length > 50 || lengthOf("section") > 3000 || lengthOf("header") > 150) return 400;
  return posts.some((earlier) => at - earlier.at < 1000) ? 429 : 200;
}

const server = createServer(async (request, response) => {
  const body = await text(request);
  const { url, headers } = request;
  const teamsStatus = Buffer.byteLength(body) < 28_000 ? 202 : 413;
  const [status, sent] = scripted.shift() ?? [
    url.startsWith("/slack") ? slackStatus(JSON.parse(body), clock) : teamsStatus,
  ];
  posts.push({ url, headers, body, status, at: clock });
  response.writeHead(status, sent).end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close());
const origin = `http://127.0.0.1:${server.address().port}`;

const { platform, asOwner } = await install({
  worker: false,
  env: { SURGEPLAN_WEBHOOK_HOSTS: `${origin}, https://*.hooks.test` },
});
platform.now = () => new Date(clock);

async function systemWith(kind, path = `/${kind}`) {
  posts = [];
  const { owner, auditor, healthSystem } = await newHealthSystem(platform);
  const webhook = await addWebhook(owner, { name: kind, kind, address: origin + path });
  const raise = (title, lines) =>
    inChange(platform, healthSystem.id, SCHEDULE, (change) =>
      raiseAlert(
        change,
        { title, page: "" },
        lines.map((line, index) => ({ key: [title, `${index}`], text: line })),
      ),
    );
  const deliveries = async () => (await listAlerts(owner)).alerts.flatMap((alert) => alert.deliveries);
  return { ...webhook, owner, auditor, raise, deliveries };
}

/** Does all that is due, then again after each of these many seconds. */
async function deliver(...waits) {
  for (const seconds of [0, ...waits]) {
    clock += 1000 * seconds;
    while (await deliverNextAlert(platform, undefined));
  }
}

const manyHospitals = (length) => Array.from({ length: 200 }, (_, index) => `${HOSTILE} ${index}`.padEnd(length, "ż"));

test("Teams gets an Adaptive Card under 28 KB at a long address, in runs that read no Markdown", async () => {
  const path = `/workflows/${"a".repeat(250)}/invoke?api-version=1&sp=%2Ftriggers&sig=secret`;
  const { id, owner, raise, deliveries } = await systemWith("teams", path);
  await raise(HOSTILE, manyHospitals(260));
  await deliver();
  await testWebhook(owner, { webhookId: id });
  await deliver(1);
  expect(posts.map(({ url, status }) => [url, status])).toEqual([
    [path, 202],
    [path, 202],
  ]);
  const [{ contentType, content }] = JSON.parse(posts[0].body).attachments;
  expect([contentType, content.type]).toEqual(["application/vnd.microsoft.card.adaptive", "AdaptiveCard"]);
  const runs = content.body.flatMap(({ inlines }) => inlines);
  expect(new Set(runs.map(({ type }) => type))).toEqual(new Set(["TextRun"]));
  expect([runs[0].text, runs.at(-1).text]).toEqual([HOSTILE, `And ${202 - runs.length} more lines.`]);
  expect(await deliveries()).toMatchObject([{ status: "sent" }, { status: "sent" }]);
  const kept = [await listWebhooks(owner), await listEvents(owner, {}), await asOwner("SELECT * FROM webhook")];
  expect(JSON.stringify(kept)).not.toContain("sig=secret");
});

test("Slack gets plain text within its limits, one post a second, and is left alone when it asks", async () => {
  const { raise, deliveries } = await systemWith("slack");
  await raise(HOSTILE.repeat(9), manyHospitals(999));
  await deliver();
  const { text: notification, blocks } = JSON.parse(posts[0].body);
  expect(notification).not.toContain("<");
  expect(blocks[1].text).toMatchObject({ type: "plain_text", text: expect.stringContaining(HOSTILE) });
  expect(blocks.filter(({ text }) => text.type !== "plain_text")).toEqual([blocks.at(-1)]);

  for (let alert = 0; alert < 10; alert++) await raise(`Alert ${alert}`, ["A line"]);
  scripted = [[429, { "retry-after": "30" }]];
  await deliver(1, 29);
  expect(posts.map(({ status }) => status)).toEqual([200, 429]);
  await deliver(...Array(10).fill(1));
  expect(posts.slice(2).map(({ status }) => status)).toEqual(Array(10).fill(200));
  expect(new Set((await deliveries()).map(({ status }) => status))).toEqual(new Set(["sent"]));
});

test("a generic webhook is signed, raised once, and retried under the same id", async () => {
  const { secret, raise, deliveries } = await systemWith("generic");
  await Promise.all([raise("Late", [HOSTILE]), raise("Late", [HOSTILE])]);
  scripted = [[503]];
  await deliver();
  expect(await deliveries()).toMatchObject([{ status: "waiting", attempts: 1, failure: "It answered 503." }]);
  await deliver(15, 3600);
  expect(posts).toHaveLength(2);
  const { headers, body } = posts[1];
  const signed = `${posts[0].headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`;
  const signature = createHmac("sha256", Buffer.from(secret.replace("whsec_", ""), "base64")).update(signed);
  expect(headers["webhook-signature"]).toBe(`v1,${signature.digest("base64")}`);
  expect(JSON.parse(body).data.lines).toEqual([HOSTILE]);
});

test("a redirect is not followed, and what keeps failing is shown as failed", async () => {
  const { auditor, raise, deliveries } = await systemWith("generic");
  scripted = [[307, { location: `${origin}/elsewhere` }], ...Array(7).fill([500])];
  await raise("Moved", ["A line"]);
  await deliver(1);
  await raise("Broken", ["A line"]);
  await deliver(...Array(8).fill(3600));
  expect(posts.map(({ url }) => url)).toEqual(Array(8).fill("/generic"));
  expect(await deliveries()).toMatchObject([
    { status: "failed", attempts: 7 },
    { status: "failed", attempts: 1, failure: expect.stringContaining("redirect") },
  ]);
  expect(await listEvents(auditor, { kind: "alert.failed" })).toHaveLength(2);
});

test.each(["teams", "slack"])(
  "a delivery to %s that a dead worker had taken is sent again, and says so",
  async (kind) => {
    const { raise } = await systemWith(kind);
    await raise("Taken", ["A line"]);
    const dying = { ...platform, keyring: { open: () => expect.unreachable("Killed") } };
    await expect(deliverNextAlert(dying, undefined)).rejects.toThrow("Killed");
    await deliver(60);
    expect(posts).toHaveLength(0);
    await deliver(61);
    await raise("Next", ["A line"]);
    await deliver(1);
    expect(posts.map(({ body }) => body.includes("Sent again"))).toEqual([true, false]);
  },
);

test.each([
  [
    [429, 429],
    [false, false, false],
  ],
  [
    [504, 429],
    [false, true, true],
  ],
  [
    [429, 504],
    [false, false, true],
  ],
])("after the answers %j, only a post that may be a repeat says so", async (statuses, marked) => {
  const { raise } = await systemWith("teams");
  scripted = statuses.map((status) => [status]);
  await raise("Busy", ["A line"]);
  await deliver(15, 60);
  expect(posts.map(({ body }) => body.includes("Sent again"))).toEqual(marked);
});

test("a delivery that could not be recorded is not sent again", async () => {
  const { raise, deliveries } = await systemWith("slack");
  await raise("Unrecorded", ["A line"]);
  const db = {
    shared: (work) => platform.db.shared(work),
    inHealthSystem: (id, work) => (posts.length ? expect.unreachable("Away") : platform.db.inHealthSystem(id, work)),
  };
  await expect(deliverNextAlert({ ...platform, db }, undefined)).rejects.toThrow("Away");
  await deliver(121);
  expect(posts).toHaveLength(1);
  expect(await deliveries()).toMatchObject([{ status: "sent", failure: null }]);
});

test("only the operator's hosts are allowed, when a webhook is added and again when it is used", async () => {
  const { owner, raise, deliveries } = await systemWith("generic");
  const add = (address) => addWebhook(owner, { name: "Other", kind: "slack", address });
  for (const address of [
    "https://hooks.test/x",
    "https://evilhooks.test/x",
    "http://a.hooks.test/x",
    "https://a.hooks.test:8443/x",
  ]) {
    await expect(add(address), address).rejects.toThrow("is not allowed");
  }
  await raise("Since barred", ["A line"]);
  await add("https://a.hooks.test/x");
  platform.settings.SURGEPLAN_WEBHOOK_HOSTS = [];
  await deliver();
  expect(posts).toEqual([]);
  expect(await deliveries()).toMatchObject([{ status: "failed", failure: expect.stringContaining("not allowed") }]);
});
