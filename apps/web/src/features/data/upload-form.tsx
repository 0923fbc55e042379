"use client";

import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

interface Props {
  groupId: string;
  holds: "history" | "units";
  label: string;
  hint: string;
}

export function UploadForm({ groupId, holds, label, hint }: Props): ReactNode {
  const { run, busy, fault } = useAction();
  const upload = (form: FormData): void =>
    run(async (api) => {
      const { jobId } = await api.data.import.mutate(form);
      await new Promise<void>((resolve, reject) =>
        api.jobs.watch.subscribe(
          { jobId },
          { onData: ({ failure }) => failure && reject(new Error(failure)), onError: reject, onComplete: resolve },
        ),
      );
    });
  return (
    <Form onSubmit={upload} className="grid justify-items-start gap-3">
      <input type="hidden" name="groupId" value={groupId} />
      <input type="hidden" name="holds" value={holds} />
      <TextField label={label} hint={hint} name="file" type="file" required />
      <Fault message={fault} />
      <Button type="submit" busy={busy}>
        Import {label.toLowerCase()}
      </Button>
    </Form>
  );
}
