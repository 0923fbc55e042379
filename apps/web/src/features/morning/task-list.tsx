"use client";

import { describeUnitAction, formatDay } from "@surgeplan/domain";
import type { Task } from "@surgeplan/services/mornings";
import { Check, Undo2, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useAction } from "~/client/use-action.ts";
import { Badge } from "~/ui/badge.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { SelectField, TextArea } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

interface Place {
  groupId: string;
  hospital: string;
}

const DURATIONS = [
  { value: "1", label: "Today only" },
  { value: "3", label: "Three days" },
  { value: "7", label: "A week" },
  { value: "28", label: "Four weeks" },
];

function RefusalDialog({ task, place, onClose }: { task: Task; place: Place; onClose(): void }): ReactNode {
  const { run, busy, fault } = useAction();
  const { unit, kind } = task;
  const refuse = (form: FormData): void =>
    run(async (api) => {
      const why = { reason: String(form.get("reason")), days: Number(form.get("days")) };
      await api.mornings.reportUnit.mutate({ ...place, unit, kind, done: false, ...why });
      onClose();
    });
  return (
    <Dialog open onClose={onClose} title={describeUnitAction(task)} description="The advice is redone without it.">
      <Form onSubmit={refuse}>
        <TextArea label="Why can it not be done?" name="reason" required maxLength={1000} />
        <SelectField label="For how long" name="days" options={DURATIONS} />
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy}>
          Redo the advice
        </Button>
      </Form>
    </Dialog>
  );
}

function Report({ done, reason, until, recordedBy }: NonNullable<Task["report"]>): ReactNode {
  return (
    <p className="text-muted">
      <Badge tone={done ? "good" : "warn"}>
        {done ? <Check /> : <X />} {done ? "Done" : "Cannot be done"}
      </Badge>{" "}
      {recordedBy}
      {reason && `: ${reason}`}
      {until && ` (through ${formatDay(until)})`}
    </p>
  );
}

export function TaskList({ tasks, mayReport, ...place }: Place & { tasks: Task[]; mayReport: boolean }): ReactNode {
  const [refusing, setRefusing] = useState<Task>();
  return (
    <ul className="-my-3 divide-y">
      {tasks.map((task) => {
        const { unit, kind, reason, report } = task;
        const text = describeUnitAction(task);
        const done = report ? "Done after all" : "Done";
        return (
          <li key={`${kind} ${unit}`} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3">
            <div className="grid min-w-0 flex-1 basis-48 gap-1">
              <p className="font-semibold text-base">{text}</p>
              {report ? <Report {...report} /> : <p className="text-muted">{reason}</p>}
            </div>
            {mayReport && report && (
              <ActionButton
                needs="action.record"
                variant="quiet"
                aria-label={`Undo: ${text}`}
                change={(api) => api.mornings.takeBackReport.mutate({ ...place, number: report.number })}
              >
                <Undo2 /> Undo
              </ActionButton>
            )}
            {mayReport && !report?.done && (
              <div className="flex flex-wrap gap-2 max-sm:w-full max-sm:*:flex-1">
                <ActionButton
                  needs="action.record"
                  variant={report ? "secondary" : "primary"}
                  aria-label={`${done}: ${text}`}
                  change={(api) => api.mornings.reportUnit.mutate({ ...place, unit, kind, done: true })}
                >
                  {done}
                </ActionButton>
                {!report && (
                  <Button aria-label={`Cannot do: ${text}`} onClick={() => setRefusing(task)}>
                    Cannot do
                  </Button>
                )}
              </div>
            )}
          </li>
        );
      })}
      {refusing && <RefusalDialog task={refusing} place={place} onClose={() => setRefusing(undefined)} />}
    </ul>
  );
}
