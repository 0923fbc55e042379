import { addDays, dateIn } from "@surgeplan/domain";
import { vi } from "vitest";
import { decideAuthority, draftAuthority, getAuthority, submitAuthority } from "../src/authorities/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { getMorning } from "../src/mornings/index.ts";
import { PASSWORD } from "./installation.ts";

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
    { timeout: 90_000, interval: 100 },
  );
  if (morning.failure) throw new Error(morning.failure);
  return morning;
}
