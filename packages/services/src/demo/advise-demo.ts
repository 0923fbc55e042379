import { setTimeout as sleep } from "node:timers/promises";
import { addDays } from "@surgeplan/domain";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import { draftAuthority } from "../authorities/draft-authority.ts";
import { getAuthority, listAuthorities } from "../authorities/get-authority.ts";
import { decideAuthority } from "../authorities/sign-authority.ts";
import { submitAuthority } from "../authorities/submit-authority.ts";
import { suggestTerms } from "../authorities/suggest-terms.ts";
import { requestBacktest } from "../forecasts/request-forecast.ts";
import { waitForJob } from "../jobs/watch-job.ts";
import { getMorning } from "../mornings/get-morning.ts";
import { setMorningSettings } from "../mornings/settings.ts";
import { requestFrontier } from "../plans/frontier.ts";
import { requestReplay } from "../replays/replay.ts";
import { askForTransfer, moveTransfer } from "../transfers/move-transfer.ts";

const RULES = { transfers: { cost: 1, maxTotal: 60, maxPerHospitalDay: 4 } };
const POLL_MS = 100;

async function ensureDrafted(planner: Actor, groupId: string): Promise<string> {
  const [earlier] = await listAuthorities(planner, undefined);
  if (earlier) return earlier.id;
  const { terms } = await suggestTerms(planner, { groupId });
  const draft = { groupId, name: "The surge under way", terms: { ...terms, maxLevel: 3, rules: RULES } };
  return (await draftAuthority(planner, draft)).authorityId;
}

/** One that is under way, between two hospitals other than the lead's. */
async function ensureTransfer(planner: Actor, groupId: string): Promise<void> {
  const [earlier] = (await getMorning(planner, { groupId })).transfers;
  const { id, status } = earlier ?? (await askForTransfer(planner, { groupId, from: "H4", to: "H2", patients: 1 }));
  if (status === "asked") await moveTransfer(planner, { transferId: id, status: "accepted" });
}

/** Puts an authority in force, and waits for its first morning's advice. */
export async function adviseDemo(
  planner: Actor,
  administrator: Actor,
  groupId: string,
  password: string,
): Promise<void> {
  await setMorningSettings(planner, { groupId, settings: { patientsPerNurse: { day: 2, night: 2.5 } } });
  const authorityId = await ensureDrafted(planner, groupId);
  const { status, preview } = await getAuthority(planner, { authorityId });
  if (preview.unfinished) await waitForJob(planner, preview.unfinished.id);
  if (status === "draft") await submitAuthority(planner, { authorityId, reason: "So that we need not sign each day." });
  if (status !== "adopted") await ensureTransfer(planner, groupId);
  if (status !== "adopted") await decideAuthority(administrator, { authorityId, decision: "approved", password });
  while ((await getMorning(planner, { groupId })).updating) await sleep(POLL_MS);
}

/** Asks for what the remaining pages show. The worker makes it while the demo is open. */
export async function requestDemoAnalyses(planner: Actor, groupId: string, runId: string): Promise<void> {
  const today = todayFor(planner);
  const start = addDays(today, -28);
  await requestReplay(planner, { groupId, start, days: 28, policy: "adaptive", rules: RULES });
  await requestBacktest(planner, { groupId, from: addDays(today, -57), to: addDays(today, -15), days: 14 });
  await requestFrontier(planner, { runId, budgets: [0, 10, 20, 30], seconds: 1 });
}
