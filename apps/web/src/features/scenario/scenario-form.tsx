"use client";

import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

export function ScenarioForm({
  groupId,
  name,
  settings,
}: {
  groupId: string;
  name: string;
  settings: ScenarioSettings;
}): ReactNode {
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const solve = (form: FormData): void =>
    run(async (api) => {
      const { runId } = await api.plans.run.mutate({
        groupId,
        name: String(form.get("name")),
        settings: {
          ...settings,
          demand: { from: "observed", start: String(form.get("start")) },
          days: Number(form.get("days")),
          seconds: Number(form.get("seconds")),
          rules: {
            ...settings.rules,
            transfers: { ...settings.rules.transfers, maxTotal: Number(form.get("maxTotal")) },
          },
        },
      });
      return { goTo: paths.plan(runId) };
    });
  return (
    <Form onSubmit={solve} className="grid max-w-md justify-items-start gap-4">
      <TextField label="Name" name="name" defaultValue={name} required />
      <TextField
        label="First day"
        name="start"
        type="date"
        defaultValue={settings.demand.from === "observed" ? settings.demand.start : undefined}
        required
      />
      <TextField label="Days" name="days" type="number" min={1} defaultValue={settings.days} required />
      <TextField
        label="Most transfers in all"
        name="maxTotal"
        type="number"
        min={0}
        defaultValue={settings.rules.transfers?.maxTotal}
        required
      />
      <TextField
        label="Seconds to search"
        name="seconds"
        type="number"
        min={1}
        defaultValue={settings.seconds}
        required
      />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Make the plan
      </Button>
    </Form>
  );
}
