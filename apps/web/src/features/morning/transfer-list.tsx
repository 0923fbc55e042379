"use client";

import { formatInstant, hospitalNames, reportsFor } from "@surgeplan/domain";
import type { Transfer } from "@surgeplan/services/transfers";
import { type ReactNode, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextArea, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { describeTransfer, TransferBadge } from "./transfer-status.tsx";

const ANSWERS = { accepted: "Accept", declined: "Decline", arrived: "Arrived" } as const;
type Answer = keyof typeof ANSWERS;
const OFFERED: Partial<Record<Transfer["status"], Answer[]>> = {
  asked: ["accepted", "declined"],
  accepted: ["arrived"],
};

interface AnswerProps {
  transfer: Transfer;
  title: string;
  status: Answer;
  onClose(): void;
}

function AnswerDialog({ transfer, title, status, onClose }: AnswerProps): ReactNode {
  const { run, busy, fault } = useAction();
  const most = status === "arrived" ? transfer.accepted : transfer.asked;
  const answer = (form: FormData): void =>
    run(async (api) => {
      const details =
        status === "declined" ? { reason: String(form.get("reason")) } : { patients: Number(form.get("patients")) };
      await api.mornings.moveTransfer.mutate({ transferId: transfer.id, status, ...details });
      onClose();
    });
  return (
    <Dialog open onClose={onClose} title={title} description="Both hospitals see this. Give no patient's details.">
      <Form onSubmit={answer}>
        {status === "declined" ? (
          <TextArea label="Why not?" name="reason" required maxLength={500} />
        ) : (
          <TextField label="How many" name="patients" type="number" min={1} max={most} defaultValue={most} required />
        )}
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy}>
          {ANSWERS[status]}
        </Button>
      </Form>
    </Dialog>
  );
}

interface Props {
  transfers: Transfer[];
  hospitals: { code: string; name: string }[];
  /** The hospital whose buttons to offer. Without one, the list is only read. */
  at?: string;
}

export function TransferList({ transfers, hospitals, at }: Props): ReactNode {
  const workspace = useWorkspace();
  const [answering, setAnswering] = useState<Omit<AnswerProps, "onClose">>();
  const nameOf = hospitalNames(hospitals);
  const acting = at && workspace.may("action.record") && reportsFor(workspace.hospitals, at) ? at : undefined;
  if (transfers.length === 0) return null;
  return (
    <ul className="-my-3 divide-y">
      {transfers.map((transfer) => {
        const { id, from, to, status, reason, changedBy, changedAt } = transfer;
        const title = describeTransfer(transfer, nameOf);
        return (
          <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3">
            <div className="grid min-w-0 flex-1 basis-64 gap-1">
              <p className="font-medium">{title}</p>
              <p className="text-muted">
                <TransferBadge transfer={transfer} /> {changedBy}
                {reason && `: ${reason}`}
                <span className="block text-xs">{formatInstant(changedAt, workspace.healthSystem.timeZone)}</span>
              </p>
            </div>
            {acting === to &&
              OFFERED[status]?.map((answer) => (
                <Button
                  key={answer}
                  variant={answer === "declined" ? "secondary" : "primary"}
                  aria-label={`${ANSWERS[answer]}: ${title}`}
                  onClick={() => setAnswering({ transfer, title, status: answer })}
                >
                  {ANSWERS[answer]}
                </Button>
              ))}
            {acting === from && OFFERED[status] && (
              <ActionButton
                needs="action.record"
                aria-label={`Cancel: ${title}`}
                change={(api) => api.mornings.moveTransfer.mutate({ transferId: id, status: "cancelled" })}
              >
                Cancel
              </ActionButton>
            )}
          </li>
        );
      })}
      {answering && <AnswerDialog {...answering} onClose={() => setAnswering(undefined)} />}
    </ul>
  );
}
