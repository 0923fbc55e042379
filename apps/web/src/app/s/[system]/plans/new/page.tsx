import { addDays } from "@surgeplan/domain";
import type { Metadata } from "next";
import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { defaultSettings } from "~/features/scenario/defaults.ts";
import type { Choices } from "~/features/scenario/draft.ts";
import { ScenarioForm } from "~/features/scenario/scenario-form.tsx";
import { NeedsData } from "~/features/today/needs-data.tsx";
import { type InGroup, requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "New scenario" };

async function loadChoices({ api, group: { id: groupId } }: InGroup): Promise<Choices | undefined> {
  const { dates, units, hospitals } = await api.data.get({ groupId });
  if (!dates || units.length === 0) return undefined;
  const { outsideForecasts, hasImportedStay } = await api.forecasts.inputs({ groupId });
  const { adopted } = await api.plans.list({ groupId });
  const start = addDays(dates.last, 1);
  const leadsUpToStart =
    adopted?.figures && adopted.figures.start <= start && start <= addDays(adopted.figures.start, adopted.figures.days);
  return {
    dates,
    hasImportedStay,
    busiestDay: (await api.forecasts.replay({ groupId })).busiestDay,
    hasCosts: units.some(({ bedDayCost, unitDayCost }) => bedDayCost + unitDayCost > 0),
    outsideForecasts: outsideForecasts.map(({ name }) => name),
    adopted: leadsUpToStart ? adopted.name : undefined,
    hospitals: hospitals
      .map(({ code, name, latitude }) => ({
        value: code,
        label: name,
        located: latitude !== null,
        units: units.filter(({ hospital }) => hospital === code).map(({ unit }) => unit),
      }))
      .filter((hospital) => hospital.units.length > 0),
  };
}

export default async function NewScenarioPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, query, today } = member;
  if (!member.may("plan.run")) forbidden();
  const choices = await loadChoices(member);
  const copied = query.copy ? await api.plans.getRun({ runId: query.copy }) : undefined;
  return (
    <>
      <PageHeader title="New scenario">{group.name}. The suggested settings can be left as they are.</PageHeader>
      {choices ? (
        <ScenarioForm
          key={`${group.id}/${copied?.id}`}
          groupId={group.id}
          copyOf={copied?.id}
          initial={
            copied
              ? {
                  name: `Copy of ${copied.name}`.slice(0, 120),
                  settings: { ...copied.settings, replan: choices.adopted ? copied.settings.replan : undefined },
                }
              : { settings: defaultSettings(choices, today) }
          }
          choices={choices}
        />
      ) : (
        <NeedsData needs="A plan needs each hospital's units, and its daily admissions or census." />
      )}
    </>
  );
}
