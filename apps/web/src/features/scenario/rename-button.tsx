"use client";

import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

export function RenameButton({ runId, name, archived }: { runId: string; name: string; archived: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const { run, busy, fault } = useAction();
  const label = archived ? "Rename or restore" : "Rename or archive";
  const save = (form: FormData): void =>
    run(async ({ plans }) => {
      if (form.has("archived") !== archived) await plans.archive.mutate({ runId, archived: !archived });
      if (form.get("name") !== name) await plans.rename.mutate({ runId, name: String(form.get("name")) });
      setOpen(false);
    });
  return (
    <>
      <Button variant="quiet" onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog
        open={open}
        onClose={() => setOpen(false)}
        title={`${label} ${name}`}
        description="The audit log keeps its history."
      >
        <Form onSubmit={save}>
          <TextField label="Name" name="name" defaultValue={name} required maxLength={120} />
          <CheckField
            label="Archived"
            name="archived"
            defaultChecked={archived}
            hint="It is then listed only among the archived scenarios."
          />
          <Fault message={fault} />
          <Button type="submit" variant="primary" busy={busy}>
            Save
          </Button>
        </Form>
      </Dialog>
    </>
  );
}
