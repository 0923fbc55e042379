"use client";

import { formatDates, formatInstant } from "@surgeplan/domain";
import type { Proposal } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

const MOVES = {
  submit: { label: "Submit for approval", variant: "primary" },
  withdraw: { label: "Withdraw", variant: "secondary" },
  approved: { label: "Approve", variant: "primary" },
  rejected: { label: "Reject", variant: "danger" },
  adopt: { label: "Adopt", variant: "primary" },
} as const;
type Move = keyof typeof MOVES;

function describe({ status, inForce }: Proposal): string {
  if (inForce) return `In force ${formatDates(inForce.from, inForce.until)}.`;
  if (status === "adopted") return "Adopted after its last day, so it is in force on no day.";
  return status === "draft" ? "A draft changes nothing until it is approved and adopted." : "Not in force.";
}

export function ApprovalCard({ runId, proposal }: { runId: string; proposal: Proposal }): ReactNode {
  const { may, healthSystem } = useWorkspace();
  const { run, busy, fault } = useAction();
  const { status, steps, submittedByMe } = proposal;
  const moves: Move[] = [];
  if (status === "draft" && may("plan.submit")) moves.push("submit");
  if (status === "submitted" && may("plan.decide") && !submittedByMe) moves.push("approved", "rejected");
  if (status === "submitted" && may("plan.submit")) moves.push("withdraw");
  if (status === "approved" && may("plan.adopt")) moves.push("adopt");

  const act = (form: FormData): void =>
    run(async ({ proposals }) => {
      const move = moves.find((name) => name === form.get("move"));
      const step = { runId, reason: String(form.get("reason")) };
      if (move === "approved" || move === "rejected") await proposals.decide.mutate({ ...step, decision: move });
      else if (move) await proposals[move].mutate(step);
    });

  return (
    <Card title="Approval" description={describe(proposal)}>
      {steps.length > 0 && (
        <ol className="grid gap-1">
          {steps.map(({ id, status, personName, at, reason }) => (
            <li key={id}>
              <span className="font-medium capitalize">{status}</span> by {personName},{" "}
              {formatInstant(at, healthSystem.timeZone)}
              {reason && <span className="block whitespace-pre-wrap text-muted">{reason}</span>}
            </li>
          ))}
        </ol>
      )}
      {moves.length > 0 && (
        <Form key={status} onSubmit={act} className="flex flex-wrap items-end gap-2">
          <TextField label="Reason or note" name="reason" className="max-w-xl" />
          {moves.map((move) => (
            <Button key={move} type="submit" name="move" value={move} variant={MOVES[move].variant} disabled={busy}>
              {MOVES[move].label}
            </Button>
          ))}
        </Form>
      )}
      <Fault message={fault} />
    </Card>
  );
}
