"use client";

import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { ShownOnce } from "~/ui/shown-once.tsx";

export function NewScreenForm(): ReactNode {
  const { groups } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [link, setLink] = useState<string>();
  if (link) {
    const hint = "Open it on the screen. Anyone who has it can see the wall. It is not shown again.";
    return <ShownOnce label="Screen's link" value={link} hint={hint} onDone={() => setLink(undefined)} />;
  }
  if (groups.length === 0) return <p>A planner must first add a patient group for it to show.</p>;
  const add = (form: FormData): void =>
    run(async (api) => {
      setLink(
        (await api.screens.add.mutate({ name: String(form.get("name")), groupId: String(form.get("group")) })).link,
      );
    });
  return (
    <Form onSubmit={add} className="grid max-w-md justify-items-start gap-4">
      <TextField label="Name" name="name" required maxLength={120} hint="Where it hangs." />
      <SelectField label="Shows" name="group" options={groups.map(({ id, name }) => ({ value: id, label: name }))} />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Add screen
      </Button>
    </Form>
  );
}

export function RevokeScreen({ screenId, name }: { screenId: string; name: string }): ReactNode {
  return (
    <ConfirmButton
      label="Revoke"
      object={`the screen “${name}”`}
      consequence="It goes blank within a minute, and its link stops working."
      change={(api) => api.screens.revoke.mutate({ screenId })}
    />
  );
}
