import { hospitalNames } from "@surgeplan/domain";
import { suggestSettings } from "@surgeplan/planning/schemas";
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

export default async function ReplayPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, may } = await requireGroup(props);
  const groupId = group.id;
  const { dates, units, hospitals } = await api.data.get({ groupId });
  const { unfinished, latest, suggested } = await api.forecasts.replay({ groupId });
  const header = (
    <PageHeader title="Replay">
      What a scenario would have done in a past surge. It decides from what was known at the time, and meets the
      admissions that really came.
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
  const { hasImportedStay } = await api.forecasts.inputs({ groupId });
  const { runs, adopted } = await api.plans.list({ groupId });
  const usual = {
    name: "The suggested settings",
    settings: suggestSettings({ dates, units, hasImportedStay }, dates.last),
  };
  const saved = [adopted ?? [], runs.filter(({ id }) => id !== adopted?.id)].flat();
  const nameOf = hospitalNames(hospitals);
  const running = unfinished?.ended === false;
  return (
    <>
      {header}
      <JobOutcome job={unfinished} title="Living through the surge" nameOf={nameOf} />
      {latest && <ReplayResult result={latest.result} nameOf={nameOf} />}
      {may("plan.run") && !running && (
        <ReplayForm
          key={groupId}
          groupId={groupId}
          period={suggested}
          scenarios={[usual, ...saved.map(({ name, settings }) => ({ name, settings }))]}
        />
      )}
      {!may("plan.run") && !latest && !running && <EmptyState title="No replay yet">A planner can run one.</EmptyState>}
    </>
  );
}
