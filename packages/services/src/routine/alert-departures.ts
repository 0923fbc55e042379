import { addDays, type IsoDate } from "@surgeplan/domain";
import type { Change } from "../access/transaction.ts";
import { findDepartures } from "../actions/departures.ts";
import { type DataRef, loadCounts } from "../data/load-data.ts";
import { findGroup } from "../data/patient-groups.ts";
import { queueMail } from "../mail/outbox.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { planInForce } from "../proposals/get-proposal.ts";
import { linkTo } from "../settings.ts";

/** A hospital may report a few days behind the others. */
const RECENT_DAYS = 7;

/** Tells planners and administrators when a census has newly left the band that the plan in force allowed for. */
export async function alertDepartures(change: Change, data: DataRef, lastDate: IsoDate): Promise<void> {
  const { tx, platform } = change;
  const inForce = await planInForce(change, data.groupId, lastDate);
  if (!inForce) return;
  const plan = await loadPlan(change, inForce.runId);
  const since = addDays(lastDate, -RECENT_DAYS);
  const known = findDepartures(plan, await loadCounts(change, { ...data, version: data.version - 1 }, since));
  const fresh = findDepartures(plan, await loadCounts(change, data, since)).filter(
    ({ hospital, side }) => !known.some((earlier) => earlier.hospital === hospital && earlier.side === side),
  );
  if (fresh.length === 0) return;

  const run = await findSolvedRun(change, inForce.runId);
  const news = fresh.map(({ text }) => text);
  change.record({ kind: "plan.outrun", object: run, after: { version: data.version, departures: news } });
  const { slug } = await tx.healthSystem.findFirstOrThrow();
  const mail = {
    subject: `The census has left the plan's band: ${(await findGroup(change, data.groupId)).name}`,
    text: `${news.join("\n")}\n\nThe plan in force is "${run.name}". It may be time to re-plan.\n\n${linkTo(platform.settings, `/s/${slug}?group=${data.groupId}`)}\n`,
  };
  const members = await tx.membership.findMany({
    where: { roles: { hasSome: ["planner", "administrator"] } },
    select: { person: { select: { email: true } } },
  });
  for (const { person } of members) await queueMail(change, { ...mail, to: person.email });
}
