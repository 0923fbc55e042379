"use client";

import type { ScenarioSettings } from "@surgeplan/services/plans";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { AdvancedSection } from "./advanced-section.tsx";
import { AimSection } from "./aim-section.tsx";
import { BedsSection } from "./beds-section.tsx";
import { DemandSection } from "./demand-section.tsx";
import type { Choices, Draft } from "./draft.ts";
import { OverridesSection } from "./overrides-section.tsx";
import { TransfersSection } from "./transfers-section.tsx";
import { WhatIfSection } from "./what-if-section.tsx";

interface Props {
  groupId: string;
  name: string;
  initial: ScenarioSettings;
  choices: Choices;
}

export function ScenarioForm({ groupId, name, initial, choices }: Props): ReactNode {
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [settings, setSettings] = useState(initial);
  const draft: Draft = {
    settings,
    choices,
    set: (changes) => setSettings((old) => ({ ...old, ...changes })),
    setRules: (changes) => setSettings((old) => ({ ...old, rules: { ...old.rules, ...changes } })),
  };
  const solve = (form: FormData): void =>
    run(async (api) => {
      const { runId } = await api.plans.run.mutate({ groupId, name: String(form.get("name")), settings });
      return { goTo: paths.plan(runId) };
    });
  return (
    <Form onSubmit={solve} className="grid max-w-5xl grid-cols-1 gap-3">
      <Card title="What to plan for">
        <TextField label="Name" name="name" defaultValue={name} required maxLength={120} className="max-w-md" />
        <DemandSection {...draft} />
      </Card>
      <WhatIfSection {...draft} />
      <TransfersSection {...draft} />
      <BedsSection {...draft} />
      <OverridesSection {...draft} />
      <AimSection {...draft} />
      <AdvancedSection {...draft} />
      <div className="sticky bottom-0 -mx-1 grid justify-items-start gap-2 border-t bg-canvas px-1 py-3">
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy}>
          Make the plan
        </Button>
      </div>
    </Form>
  );
}
