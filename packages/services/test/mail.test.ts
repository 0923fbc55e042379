import { verifyBundle } from "@surgeplan/ledger";
import { pino } from "pino";
import { afterAll, expect, test, vi } from "vitest";
import { inChange } from "../src/access/transaction.ts";
import { exportBundle, listEvents, scheduleCheckpoints, sealAndMailCheckpoints } from "../src/audit/index.ts";
import { findReset, requestPasswordReset } from "../src/identity/index.ts";
import { dropExpiredMail, sendNextMail } from "../src/mail/index.ts";
import { queueMail } from "../src/mail/outbox.ts";
import { findInvitation, inviteMember, listMembers } from "../src/members/index.ts";
import { decidePlan, submitPlan } from "../src/proposals/index.ts";
import { install, later, newGroupWithData, newHealthSystem, PASSWORD, solvedPlan, textOf } from "./installation.ts";
import { startMailServer } from "./mail-server.ts";

const smtp = await startMailServer();
afterAll(smtp.stop);
const { platform, asOwner } = await install({ env: { SMTP_URL: smtp.url, SURGEPLAN_URL: "https://plans.test" } });
const logged = [];
platform.log = pino({ level: "debug" }, { write: (line) => logged.push(line) });
const { healthSystem, owner, planner, administrator, viewer, auditor } = await newHealthSystem(platform);

const PATIENCE = { timeout: 60_000 };
const arrives = (to, subject) => vi.waitUntil(() => smtp.find(to, subject), PATIENCE);
const outbox = () => asOwner("SELECT * FROM outgoing_mail");
const mailTo = async (to) => (await listMembers(owner)).invitations.find(({ email }) => email === to).mail;
const tokenIn = ({ text }) => text.match(/^https:\/\/plans\.test\/\S+\/([\w-]{43})$/m)[1];

test("an invitation survives a refusing server, and its link is never readable in the database or the log", async () => {
  smtp.refusing = true;
  expect(await inviteMember(owner, { email: "new@example.test", roles: ["viewer"] })).toEqual({ link: undefined });
  await vi.waitUntil(() => logged.some((line) => line.includes("Mail not sent")), PATIENCE);
  const waiting = await outbox();
  expect(waiting).toHaveLength(1);
  await expect.poll(() => mailTo("new@example.test"), PATIENCE).toMatchObject({ status: "delayed", why: undefined });
  smtp.refusing = false;
  await asOwner("UPDATE outgoing_mail SET due_at = $1", [platform.now()]);

  const token = tokenIn(await arrives("new@example.test", /^Join/));
  expect(await findInvitation(platform, { slug: healthSystem.slug, token })).toBeDefined();
  await vi.waitUntil(async () => (await outbox()).length === 0, PATIENCE);
  expect(`${waiting[0].message}${Buffer.from(waiting[0].message, "base64url")}${logged}`).not.toContain(token);
});

test("an invitation that the server refuses for good shows as refused, and is not tried again", async () => {
  await inviteMember(owner, { email: "unknown@example.test", roles: ["viewer"] });
  await expect
    .poll(() => mailTo("unknown@example.test"), PATIENCE)
    .toMatchObject({ status: "refused", why: "550 5.1.1 unknown@example.test: no such mailbox" });
  expect(await mailTo("new@example.test")).toBeUndefined();
  expect(await sendNextMail(later(platform, 60), async () => {})).toBe(false);
  expect(JSON.stringify(await outbox())).not.toContain("unknown@");
  await asOwner("DELETE FROM outgoing_mail");
});

test("mail is not sent for a change that failed, nor kept past its expiry", async () => {
  const mail = { to: "nobody@example.test", subject: "Never", text: "" };
  const failing = inChange(platform, healthSystem.id, owner.agent, async (change) => {
    await queueMail(change, mail);
    throw new Error("Undone");
  });
  await expect(failing).rejects.toThrow("Undone");
  await inChange(platform, healthSystem.id, owner.agent, (change) => queueMail(change, mail, platform.now()));
  await dropExpiredMail(platform);
  expect(await outbox()).toEqual([]);
  expect(smtp.find(mail.to, /Never/)).toBeUndefined();
});

test("a reset is answered alike for people and for nobody, and mailed only to the first", async () => {
  for (const email of ["nobody@example.test", viewer.person.email]) {
    await Promise.all([1, 2, 3].map(() => requestPasswordReset(platform, email)));
    await expect(requestPasswordReset(platform, email)).rejects.toThrow("Too many attempts");
  }
  await vi.waitUntil(async () => (await outbox()).length === 0, PATIENCE);
  const resets = smtp.received.filter(({ subject }) => subject.startsWith("Reset"));
  expect(resets.flatMap(({ recipients }) => recipients)).toEqual(Array(3).fill(viewer.person.email));
  const holders = await Promise.all(resets.map((mail) => findReset(platform, tokenIn(mail))));
  expect(holders.filter(Boolean)).toEqual([viewer.person]);
});

test("administrators hear of a submission and the submitter of the decision, with text as it was typed", async () => {
  const name = "<b>x</b> =1+1 Łódź\r\nBcc: other@example.test";
  const runId = await solvedPlan(planner, await newGroupWithData(planner), {}, name);
  await submitPlan(planner, { runId, reason: "St. Mary's: 3-East\n.\nis full" });
  const mail = await arrives(administrator.person.email, /^For your approval: <b>x<\/b> =1\+1 Łódź/);
  expect(mail).toMatchObject({ html: false, recipients: [administrator.person.email] });
  expect(mail.headers.has("bcc")).toBe(false);
  expect(mail.text).toContain(
    `St. Mary's: 3-East\n.\nis full\n\nhttps://plans.test/s/${healthSystem.slug}/approvals/${runId}`,
  );
  await decidePlan(administrator, { runId, decision: "rejected", reason: "Not yet", password: PASSWORD });
  expect((await arrives(planner.person.email, /^Rejected/)).text).toContain("Not yet");
});

test("an auditor is mailed a checkpoint on schedule, and later bundles verify against it", async () => {
  await scheduleCheckpoints(auditor, { everyDays: 7 });
  const mailed = async (days) => {
    await Promise.all([1, 2].map(() => sealAndMailCheckpoints(later(platform, days * 24 * 60))));
    return (await listEvents(auditor, { kind: "checkpoint.mailed" })).length;
  };
  expect(await mailed(0)).toBe(1);
  const since = (await arrives(auditor.person.email, /checkpoint/)).attachments[0].content.toString();
  expect([await mailed(6), await mailed(8)]).toEqual([1, 2]);
  const lines = (await textOf(exportBundle(auditor, {}))).split("\n");
  expect(await verifyBundle(lines, { since })).toMatchObject({ ok: true });
});
