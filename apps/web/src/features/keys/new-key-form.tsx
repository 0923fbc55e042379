"use client";

import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { ShownOnce } from "~/ui/shown-once.tsx";

function Secret({ name, secret, onDone }: { name: string; secret: string; onDone(): void }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-3">
      <Notice tone="good">The key “{name}” is ready. Copy it now: it is not stored, and cannot be shown again.</Notice>
      <ShownOnce label="Key" value={secret} onDone={onDone} />
    </div>
  );
}

export function NewKeyForm(): ReactNode {
  const { run, busy, fault } = useAction();
  const [made, setMade] = useState<{ name: string; secret: string }>();
  if (made) return <Secret name={made.name} secret={made.secret} onDone={() => setMade(undefined)} />;
  const create = (form: FormData): void =>
    run(async (api) => {
      const role = form.get("role") === "planner" ? "planner" : "viewer";
      setMade(await api.keys.create.mutate({ name: String(form.get("name")), role }));
    });
  return (
    <Form onSubmit={create} className="grid max-w-md justify-items-start gap-4">
      <TextField
        label="Name"
        name="name"
        required
        maxLength={120}
        hint="The audit log shows it. Such as Nightly census."
      />
      <fieldset className="grid gap-2">
        <legend className="mb-2 font-medium">Role</legend>
        <CheckField
          type="radio"
          name="role"
          value="viewer"
          defaultChecked
          label="Viewer"
          hint="Fetches the advice and the adopted plan."
        />
        <CheckField
          type="radio"
          name="role"
          value="planner"
          label="Planner"
          hint="Also pushes counts and files, and reports what was done."
        />
      </fieldset>
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Create key
      </Button>
    </Form>
  );
}
