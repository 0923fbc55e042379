import { addDays, dateIn } from "@surgeplan/domain";
import { decideAuthority, draftAuthority, getAuthority, submitAuthority } from "@surgeplan/services/authorities";
import { PASSWORD, type Seeded } from "./health-system.ts";
import { until } from "./service.ts";

/** Puts an authority in force from today. It needs a worker, for the preview. */
export async function authorise({ planner, administrator, groupId }: Seeded): Promise<void> {
  const firstDate = dateIn(planner.healthSystem.timeZone, planner.platform.now());
  const terms = { firstDate, lastDate: addDays(firstDate, 60), rules: { transfers: { maxTotal: 200 } } };
  const { authorityId } = await draftAuthority(planner, { groupId, name: "A surge", terms });
  await until("the preview is made", async () => (await getAuthority(planner, { authorityId })).preview.latest);
  await submitAuthority(planner, { authorityId });
  await decideAuthority(administrator, { authorityId, decision: "approved", password: PASSWORD });
}
