"use client";

import type { Proposal } from "@surgeplan/services/proposals";
import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { InviteButton } from "~/features/members/invite-button.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { PastPlanNotice } from "./past-plan-notice.tsx";
import { type Decision, SigningDialog } from "./signing-dialog.tsx";
import { StepList } from "./step-list.tsx";
import { describeStanding } from "./wording.ts";

interface Props {
  runId: string;
  proposal: Proposal;
}

const MOVES = {
  draft: { move: "submit", label: "Submit for approval", needs: "plan.submit", variant: "primary" },
  submitted: { move: "withdraw", label: "Withdraw", needs: "plan.submit", variant: "secondary" },
  approved: { move: "adopt", label: "Adopt", needs: "plan.adopt", variant: "primary" },
} as const;

/** The one unsigned step, if any, that the reader can take next. */
function NextMove({ runId, proposal: { status, adoptionConcern } }: Props): ReactNode {
  const { may } = useWorkspace();
  const { run, busy, fault } = useAction();
  const next = status === "draft" || status === "submitted" || status === "approved" ? MOVES[status] : undefined;
  if (!next || !may(next.needs)) return null;
  const act = (form: FormData): void =>
    run((api) => api.proposals[next.move].mutate({ runId, reason: String(form.get("reason")) }));
  return (
    <>
      {adoptionConcern && <Notice tone="warn">{adoptionConcern}</Notice>}
      <Form onSubmit={act} className="flex flex-wrap items-end gap-2">
        <TextField label="Reason or note" name="reason" maxLength={2000} className="max-w-xl flex-1 basis-56" />
        <Button type="submit" variant={next.variant} busy={busy}>
          {next.label}
        </Button>
      </Form>
      <Fault message={fault} />
    </>
  );
}

function Decisions({ runId, proposal }: Props): ReactNode {
  // Back from the provider, the address says what was about to be signed.
  const resumed = useSearchParams().get("sign");
  const [decision, setDecision] = useState<Decision | undefined>(
    proposal.confirmWith === "confirmed" && (resumed === "approved" || resumed === "rejected") ? resumed : undefined,
  );
  return (
    <div className="flex flex-wrap gap-2">
      {!proposal.signedByMe && (
        <Button variant="primary" onClick={() => setDecision("approved")}>
          Approve
        </Button>
      )}
      <Button variant="danger" onClick={() => setDecision("rejected")}>
        Reject
      </Button>
      {decision && <SigningDialog {...{ runId, proposal, decision }} onClose={() => setDecision(undefined)} />}
    </div>
  );
}

export function ApprovalCard({ runId, proposal }: Props): ReactNode {
  const { may, healthSystem, paths } = useWorkspace();
  const { status, steps, submittedByMe, signedByMe, comments, noSigner } = proposal;
  const review = paths.page(`approvals/${runId}`);
  const deciding = status === "submitted" && may("plan.decide");
  return (
    <Card
      title="Approval"
      description={describeStanding(proposal)}
      action={
        usePathname() !== review && (
          <TextLink href={review}>Review and comments{comments.length > 0 && ` (${comments.length})`}</TextLink>
        )
      }
    >
      <StepList steps={steps} timeZone={healthSystem.timeZone} />
      {status in MOVES && <PastPlanNotice endedOn={proposal.endedOn} />}
      {deciding && submittedByMe && <p className="text-muted">You submitted it, so someone else must decide.</p>}
      {noSigner && (
        <Notice action={may("system.manage") && <InviteButton administrator />}>
          An administrator must sign, and it cannot be whoever submits the plan.{" "}
          {noSigner.invited
            ? "One has been invited, and has yet to join."
            : "There is none yet: an owner can invite one."}
        </Notice>
      )}
      {deciding && !submittedByMe && <Decisions key={`${signedByMe}`} runId={runId} proposal={proposal} />}
      <NextMove key={status} runId={runId} proposal={proposal} />
    </Card>
  );
}
