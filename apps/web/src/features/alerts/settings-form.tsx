"use client";

import type { MorningSettings } from "@surgeplan/services/mornings";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";

interface Props {
  groupId: string;
  read(form: FormData): MorningSettings;
  children: ReactNode;
}

/** Anyone can read these settings, and a planner can save them. */
export function SettingsForm({ groupId, read, children }: Props): ReactNode {
  const mayChange = useWorkspace().may("data.change");
  const { run, busy, fault } = useAction();
  const [saved, setSaved] = useState(false);
  const save = (form: FormData): void =>
    run(async (api) => {
      await api.mornings.setSettings.mutate({ groupId, settings: read(form) });
      setSaved(true);
    });
  return (
    <Form onSubmit={save} onChange={() => setSaved(false)} disabled={!mayChange}>
      {children}
      <Fault message={fault} />
      {saved && <Notice tone="good">Saved.</Notice>}
      {mayChange && (
        <Button type="submit" variant="primary" busy={busy} className="justify-self-start">
          Save
        </Button>
      )}
    </Form>
  );
}
