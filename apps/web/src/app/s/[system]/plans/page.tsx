import { Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { ScenarioList } from "~/features/scenario/scenario-list.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Scenarios" };

export default async function ScenariosPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, healthSystem, may, query } = await requireGroup(props);
  const archived = query.archived !== undefined;
  const { runs, older } = await api.plans.list({ groupId: group.id, before: query.before, archived });
  const to = paths(healthSystem.slug);
  const create = may("plan.run") && (
    <ButtonLink variant="primary" href={to.newScenario(group.id)}>
      <Plus /> New scenario
    </ButtonLink>
  );
  return (
    <>
      <PageHeader title={archived ? "Archived scenarios" : "Scenarios"} action={create}>
        Try what you like here. Nothing takes effect until a plan is approved and adopted.
      </PageHeader>
      {runs.length > 0 ? (
        <ScenarioList key={group.id} title={group.name} groupId={group.id} runs={runs} />
      ) : (
        <EmptyState title={archived ? "None is archived" : "No scenarios yet"}>
          A scenario is a set of assumptions. Solving it gives a plan of which units to open and whom to send where.
        </EmptyState>
      )}
      <div className="flex flex-wrap gap-2">
        {older && (
          <ButtonLink href={to.scenarios(group.id, { before: older, archived: query.archived })}>
            Older scenarios
          </ButtonLink>
        )}
        <ButtonLink variant="quiet" href={to.scenarios(group.id, archived ? {} : { archived: 1 })}>
          {archived ? "Leave the archive" : "Open the archive"}
        </ButtonLink>
      </div>
      {runs.some(({ job }) => !job.ended) && <KeepFresh seconds={3} />}
    </>
  );
}
