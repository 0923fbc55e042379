import { addDays } from "@surgeplan/domain";
import {
  isHistoric,
  leadsUpTo,
  moveScenario,
  type ScenarioSettings,
  suggestSettings,
} from "@surgeplan/planning/schemas";
import type { Run } from "@surgeplan/services/plans";
import type { Metadata } from "next";
import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import type { Choices } from "~/features/scenario/form-state.ts";
import { ScenarioForm } from "~/features/scenario/scenario-form.tsx";
import { NeedsData } from "~/features/today/needs-data.tsx";
import { type InGroup, requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "New scenario" };

async function loadGroup({
  api,
  group,
  today,
}: InGroup): Promise<{ choices: Choices; suggested: ScenarioSettings } | undefined> {
  const groupId = group.id;
  const { dates, units, hospitals } = await api.data.get({ groupId });
  if (!dates || units.length === 0) return undefined;
  const { outsideForecasts, hasImportedStay } = await api.forecasts.inputs({ groupId });
  // Finding it reads the whole history.
  const busiestDay = isHistoric(dates, today) ? (await api.forecasts.replay({ groupId })).busiestDay : undefined;
  const adopted = await api.plans.adopted({ groupId });
  const canReplan = !!adopted?.figures && leadsUpTo(adopted.figures, addDays(dates.last, 1));
  const choices = {
    dates,
    hasImportedStay,
    outsideForecasts: outsideForecasts.map(({ name }) => name),
    adopted: canReplan ? adopted.name : undefined,
    hospitals: hospitals
      .map(({ code, name, latitude }) => ({
        value: code,
        label: name,
        located: latitude !== null,
        units: units.filter(({ hospital }) => hospital === code).map(({ unit }) => unit),
      }))
      .filter((hospital) => hospital.units.length > 0),
  };
  return { choices, suggested: suggestSettings({ dates, units, hasImportedStay, busiestDay, canReplan }, today) };
}

function copyOf({ name, settings, figures }: Run, choices: Choices): { name: string; settings: ScenarioSettings } {
  const moved = figures ? moveScenario(settings, figures.start, addDays(choices.dates.last, 1)) : settings;
  return {
    name: `Copy of ${name}`.slice(0, 120),
    settings: { ...moved, replan: choices.adopted ? moved.replan : undefined },
  };
}

export default async function NewScenarioPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, query } = member;
  if (!member.may("plan.run")) forbidden();
  const loaded = await loadGroup(member);
  const copied = query.copy ? await api.plans.getRun({ runId: query.copy }) : undefined;
  return (
    <>
      <PageHeader title="New scenario">{group.name}. The suggested settings can be left as they are.</PageHeader>
      {loaded ? (
        <ScenarioForm
          key={`${group.id}/${copied?.id}`}
          groupId={group.id}
          copyOf={copied?.id}
          initial={copied ? copyOf(copied, loaded.choices) : { settings: loaded.suggested }}
          choices={loaded.choices}
        />
      ) : (
        <NeedsData needs="A plan needs each hospital's units, and its daily admissions or census." />
      )}
    </>
  );
}
