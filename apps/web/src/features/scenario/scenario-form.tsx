"use client";

import { addDays, formatDate, formatDates } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS } from "@surgeplan/forecasting/schemas";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { AdvancedSection } from "./advanced-section.tsx";
import { AimSection } from "./aim-section.tsx";
import { BedsSection } from "./beds-section.tsx";
import { DemandSection } from "./demand-section.tsx";
import { type Choices, type FormState, periodOf } from "./form-state.ts";
import { OverridesSection } from "./overrides-section.tsx";
import { TransfersSection } from "./transfers-section.tsx";
import { WhatIfSection } from "./what-if-section.tsx";

interface TypedScenario {
  /** Until one is typed, the scenario is named after its dates. */
  name?: string;
  settings: ScenarioSettings;
}

const useUnsavedScenario = unsavedEdits<TypedScenario>();

interface Props {
  groupId: string;
  /** The run that this began as a copy of. */
  copyOf: string | undefined;
  initial: TypedScenario;
  choices: Choices;
}

export function ScenarioForm({ groupId, copyOf, initial, choices }: Props): ReactNode {
  const { paths, today } = useWorkspace();
  const { run, busy, fault } = useAction();
  const { edits, keep, forget, round } = useUnsavedScenario(copyOf ?? groupId);
  const { name, settings } = edits ?? initial;
  const set: FormState["set"] = (changes) => keep({ name, settings: { ...settings, ...changes } });
  const form: FormState = {
    settings,
    choices,
    set,
    setRules: (changes) => set({ rules: { ...settings.rules, ...changes } }),
  };
  const { first, last } = periodOf(settings, choices);
  const shownName = name ?? `Plan for ${formatDates(first, last)}`;
  const solve = (): void =>
    run(async (api) => {
      const { runId } = await api.plans.run.mutate({ groupId, name: shownName, settings });
      forget();
      return { goTo: paths.plan(runId) };
    });
  return (
    <Form key={round} onSubmit={solve} className="grid max-w-5xl grid-cols-1 gap-3">
      <Card title="What to plan for">
        <TextField
          label="Name"
          value={shownName}
          onChange={({ target }) => keep({ name: target.value, settings })}
          required
          maxLength={120}
          className="max-w-md"
        />
        <DemandSection {...form} />
        {last < today && (
          <Notice tone="warn">
            These days are over, so the plan will show what could have been done, and can never be in force.
            {addDays(choices.dates.last, LONGEST_FORECAST_DAYS) < today &&
              ` To plan for today, load recent counts: yours end on ${formatDate(choices.dates.last)}.`}
          </Notice>
        )}
      </Card>
      <WhatIfSection {...form} />
      <TransfersSection {...form} />
      <BedsSection {...form} />
      <OverridesSection {...form} />
      <AimSection {...form} />
      <AdvancedSection {...form} />
      <div className="sticky bottom-0 -mx-1 grid justify-items-start gap-2 border-t bg-canvas px-1 py-3">
        <Fault message={fault} />
        <div className="flex flex-wrap gap-x-4 gap-y-2">
          <Button type="submit" variant="primary" busy={busy}>
            Make the plan
          </Button>
          {edits && (
            <Button variant="quiet" onClick={forget}>
              Start again
            </Button>
          )}
        </div>
      </div>
    </Form>
  );
}
