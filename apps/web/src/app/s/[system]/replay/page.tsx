import { addDays, daysBetween, hospitalNames, laterOf } from "@surgeplan/domain";
import { MODELS } from "@surgeplan/forecasting/schemas";
import { suggestTransfers } from "@surgeplan/planning/schemas";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { ReplayForm } from "~/features/replay/replay-form.tsx";
import { ReplayResult } from "~/features/replay/replay-result.tsx";
import { NeedsData } from "~/features/today/needs-data.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { EmptyState } from "~/ui/empty-state.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Replay" };

const DAYS = 63;

export default async function ReplayPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, may } = await requireGroup(props);
  const groupId = group.id;
  const { dates, units, hospitals } = await api.data.get({ groupId });
  const { unfinished, latest, busiestDay } = await api.forecasts.replay({ groupId });
  const header = (
    <PageHeader title="Replay">
      What this way of planning would have done in a past surge. Each week it forecasts from what was known, re-plans,
      and meets the admissions that really came.
    </PageHeader>
  );
  if (!dates || units.length === 0) {
    return (
      <>
        {header}
        <NeedsData needs="A replay needs each hospital's units, and the admissions of a past surge." />
      </>
    );
  }
  const earliest = addDays(dates.first, 2 * MODELS.pooled.leastHistoryDays);
  const start = laterOf(earliest, addDays(busiestDay ?? dates.last, -Math.floor(DAYS / 2)));
  const nameOf = hospitalNames(hospitals);
  const running = unfinished?.ended === false;
  return (
    <>
      {header}
      <JobOutcome job={unfinished} title="Living through the surge" nameOf={nameOf} />
      {latest && <ReplayResult replay={latest.result.replay} nameOf={nameOf} />}
      {may("plan.run") && !running && (
        <ReplayForm
          key={groupId}
          groupId={groupId}
          start={start}
          days={Math.max(7, Math.min(DAYS, daysBetween(start, dates.last) + 1))}
          maxTransfers={suggestTransfers(new Set(units.map(({ hospital }) => hospital)).size).maxTotal ?? 0}
        />
      )}
      {!may("plan.run") && !latest && !running && <EmptyState title="No replay yet">A planner can run one.</EmptyState>}
    </>
  );
}
