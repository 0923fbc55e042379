import { addDays } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { ScenarioForm } from "~/features/scenario/scenario-form.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { PageHeader } from "~/ui/page-header.tsx";

export default async function NewScenarioPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, query, today } = await requireGroup(props);
  const { dates } = await api.data.get({ groupId: group.id });
  const copied = query.copy ? await api.plans.getRun({ runId: query.copy }) : undefined;
  const settings = copied?.settings ?? {
    demand: { from: "observed", start: addDays(dates?.last ?? today, -27) },
    days: 28,
    rules: {
      maxOccupancy: 0.96,
      bufferBeds: 0,
      ordered: false,
      keepBaselineOpen: true,
      transfers: { cost: 1, maxTotal: 30 },
    },
    seconds: 10,
    seed: 1,
  };
  return (
    <>
      <PageHeader title="New scenario" />
      <ScenarioForm groupId={group.id} name={copied?.name ?? "New scenario"} settings={settings} />
    </>
  );
}
