"use client";

import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

export function NewGroupForm(): ReactNode {
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const create = (form: FormData): void =>
    run(async (api) => {
      const { id } = await api.data.createGroup.mutate({ name: String(form.get("name")) });
      return { goTo: paths.data(id), afresh: true };
    });
  return (
    <Form onSubmit={create} className="grid max-w-md justify-items-start gap-4">
      <TextField
        label="Name"
        name="name"
        required
        maxLength={120}
        hint="Such as Adult intensive care, or Paediatric acute."
      />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Create patient group
      </Button>
    </Form>
  );
}
