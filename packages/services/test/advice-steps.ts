import { addDays, dateIn } from "@surgeplan/domain";
import { afterAll, vi } from "vitest";
import { exportAdvice } from "../src/audit/index.ts";
import { decideAuthority, draftAuthority, getAuthority, submitAuthority } from "../src/authorities/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { getMorning } from "../src/mornings/index.ts";
import { setRoutine } from "../src/routine/index.ts";
import { addMember, install, newGroupWithData, newHealthSystem, PASSWORD, textOf } from "./installation.ts";
import { startMailServer } from "./mail-server.ts";

export const SOON = { timeout: 90_000 };

export async function submitted(planner, authorityId) {
  const { unfinished } = (await getAuthority(planner, { authorityId })).preview;
  const { failure } = unfinished ? await waitForJob(planner, unfinished.id) : {};
  if (failure) throw new Error(failure);
  await submitAuthority(planner, { authorityId });
  return authorityId;
}

/** Drafts and submits an authority for the next 30 days. */
export async function proposed(planner, groupId, terms = {}) {
  const today = dateIn("UTC", planner.platform.now());
  const usual = { firstDate: today, lastDate: addDays(today, 29), rules: { transfers: { maxTotal: 20 } } };
  const { authorityId } = await draftAuthority(planner, { groupId, name: "Winter", terms: { ...usual, ...terms } });
  return submitted(planner, authorityId);
}

export async function authorised({ planner, administrator }, groupId, terms = {}) {
  const authorityId = await proposed(planner, groupId, terms);
  await decideAuthority(administrator, { authorityId, decision: "approved", password: PASSWORD });
  return authorityId;
}

/** The morning, once the worker has caught up with it. */
export async function settledMorning(actor, groupId) {
  const morning = await vi.waitUntil(
    async () => {
      const now = await getMorning(actor, { groupId });
      return !now.updating && now;
    },
    { ...SOON, interval: 100 },
  );
  if (morning.failure) throw new Error(morning.failure);
  return morning;
}

/** An installation that sends mail, with one patient group, a lead for each of its hospitals, and no authority yet. */
export async function installMornings() {
  const mailbox = await startMailServer();
  afterAll(mailbox.stop);
  const { platform, asOwner } = await install({ env: { SMTP_URL: mailbox.url } });
  const members = await newHealthSystem(platform);
  const { healthSystem, planner, viewer, auditor } = members;
  const groupId = await newGroupWithData(planner);
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  const today = dateIn("UTC", platform.now());
  return {
    ...members,
    platform,
    asOwner,
    mailbox,
    groupId,
    today,
    tomorrow: addDays(today, 1),
    leadOfA: await addMember(platform, healthSystem, ["viewer"], "Lead of A", ["A"]),
    leadOfB: await addMember(platform, healthSystem, ["viewer"], "Lead of B", ["B"]),
    morning: () => settledMorning(viewer, groupId),
    frozen: async ({ advice }) => JSON.parse(await textOf(exportAdvice(auditor, { adviceId: advice.id }))),
  };
}
