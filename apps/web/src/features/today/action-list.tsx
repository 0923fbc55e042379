"use client";

import { formatCount, formatDay, reportsFor } from "@surgeplan/domain";
import type { ActionWithOutcome } from "@surgeplan/services/actions";
import { ArrowDownLeft, ArrowUpRight, Check, DoorClosed, DoorOpen, type LucideIcon, Wrench, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextArea, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

const ICONS: Record<ActionWithOutcome["kind"], LucideIcon> = {
  prepare: Wrench,
  open: DoorOpen,
  close: DoorClosed,
  send: ArrowUpRight,
  expect: ArrowDownLeft,
};

function RecordDialog({
  runId,
  action,
  onClose,
}: {
  runId: string;
  action: ActionWithOutcome;
  onClose(): void;
}): ReactNode {
  const { run, busy, fault } = useAction();
  const { date, hospital, kind, subject, patients, outcome } = action;
  const save = (form: FormData): void =>
    run(async (api) => {
      const done = form.get("done") === "yes";
      const moved = patients !== undefined && done ? Number(form.get("patients")) : undefined;
      await api.today.recordAction.mutate({
        runId,
        date,
        hospital,
        kind,
        subject,
        done,
        patients: moved,
        note: String(form.get("note")),
      });
      onClose();
    });
  return (
    <Dialog
      open
      onClose={onClose}
      title="Record what was done"
      description={`${action.hospitalName}, ${formatDay(date)}: ${action.text}.`}
    >
      <Form onSubmit={save}>
        {patients !== undefined && (
          <TextField
            label="Patients who moved"
            name="patients"
            type="number"
            min={0}
            required
            defaultValue={outcome?.patients || patients}
          />
        )}
        <TextArea
          label="Note"
          name="note"
          maxLength={1000}
          hint="No patient's name or details."
          defaultValue={outcome?.note ?? ""}
        />
        <Fault message={fault} />
        <div className="flex gap-2">
          <Button type="submit" name="done" value="yes" variant="primary" disabled={busy}>
            Done
          </Button>
          <Button type="submit" name="done" value="no" disabled={busy}>
            Not done
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

function Outcome({ outcome }: Pick<ActionWithOutcome, "outcome">): ReactNode {
  if (!outcome) return null;
  const moved = outcome.done && outcome.patients !== null ? `: ${formatCount(outcome.patients, "patient")}` : "";
  return (
    <p className="mt-1 whitespace-pre-wrap text-muted text-xs">
      <Badge tone={outcome.done ? "good" : "warn"}>
        {outcome.done ? <Check /> : <X />} {outcome.done ? `Done${moved}` : "Not done"}
      </Badge>{" "}
      {outcome.recordedBy}
      {outcome.note && `: ${outcome.note}`}
    </p>
  );
}

interface Props {
  runId: string;
  actions: ActionWithOutcome[];
  withDates?: boolean;
  withoutHospitals?: boolean;
  /** The rest wait behind a button. */
  most?: number;
}

export function ActionList({
  runId,
  actions,
  withDates,
  withoutHospitals,
  most = Number.POSITIVE_INFINITY,
}: Props): ReactNode {
  const { may, today, hospitals } = useWorkspace();
  const [recording, setRecording] = useState<ActionWithOutcome>();
  const [shown, setShown] = useState(most);
  if (actions.length === 0) return null;
  return (
    <>
      <ul className="-my-2 divide-y">
        {actions.slice(0, shown).map((action) => {
          const Icon = ICONS[action.kind];
          const context = [withDates && formatDay(action.date), !withoutHospitals && action.hospitalName]
            .filter(Boolean)
            .join(" · ");
          return (
            <li
              key={JSON.stringify([action.date, action.hospital, action.kind, action.subject])}
              className="flex items-center gap-3 py-2.5"
            >
              <Icon className="size-8 shrink-0 rounded-lg bg-accent-soft p-2 text-accent" aria-hidden />
              <div className="min-w-0 grow">
                {context && <p className="text-muted text-xs">{context}</p>}
                <p className="font-medium">{action.text}</p>
                <Outcome outcome={action.outcome} />
              </div>
              {may("action.record") && reportsFor(hospitals, action.hospital) && action.date <= today && (
                <Button
                  className="print:hidden"
                  aria-label={`${action.outcome ? "Change" : "Record"}: ${action.text}`}
                  onClick={() => setRecording(action)}
                >
                  {action.outcome ? "Change" : "Record"}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
      {actions.length > shown && (
        <Button variant="quiet" className="mt-2" onClick={() => setShown(Number.POSITIVE_INFINITY)}>
          Show all {actions.length}
        </Button>
      )}
      {recording && <RecordDialog runId={runId} action={recording} onClose={() => setRecording(undefined)} />}
    </>
  );
}
