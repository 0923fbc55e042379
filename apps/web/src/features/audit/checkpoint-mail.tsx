"use client";

import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { SelectField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

const SCHEDULES = [
  { everyDays: 0, label: "Never" },
  { everyDays: 1, label: "Every day" },
  { everyDays: 7, label: "Every week" },
  { everyDays: 30, label: "Every 30 days" },
] as const;

export function CheckpointMail({ everyDays }: { everyDays: number }): ReactNode {
  const { run, busy, fault } = useAction();
  const save = (form: FormData): void => {
    const chosen = SCHEDULES.find((schedule) => String(schedule.everyDays) === form.get("everyDays")) ?? SCHEDULES[0];
    run((api) => api.audit.schedule.mutate({ everyDays: chosen.everyDays }));
  };
  return (
    <Form onSubmit={save} className="flex flex-wrap items-end gap-2">
      <SelectField
        label="Mail me a checkpoint"
        name="everyDays"
        className="max-w-48"
        defaultValue={everyDays}
        options={SCHEDULES.map(({ everyDays, label }) => ({ value: String(everyDays), label }))}
      />
      <Button type="submit" busy={busy}>
        Save
      </Button>
      <p role="status" className="w-full text-muted">
        {everyDays > 0 && `You are mailed one every ${everyDays === 1 ? "day" : `${everyDays} days`}.`}
      </p>
      <Fault message={fault} />
    </Form>
  );
}
