"use client";

import type { Proposal } from "@surgeplan/services/proposals";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { type Decision, Decisions, offeredDecisions, type Sign } from "./decisions.tsx";
import { NoSignerNotice } from "./no-signer-notice.tsx";
import { PastPlanNotice } from "./past-plan-notice.tsx";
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

function PlanDecisions({ runId, proposal, offered }: Props & { offered: Decision[] }): ReactNode {
  const { lastSignature, endedOn } = proposal;
  const sign: Sign = (api, { decision, ...signature }, form) =>
    decision === "ended"
      ? api.proposals.end.mutate({ runId, ...signature })
      : api.proposals.decide.mutate({ runId, decision, adopt: form.has("adopt"), ...signature });
  return (
    <Decisions noun="plan" covers="Plan and inputs" {...proposal} offered={offered} sign={sign}>
      <PastPlanNotice endedOn={endedOn} />
      {lastSignature && (
        <CheckField
          name="adopt"
          label="Adopt it with this signature"
          defaultChecked={!endedOn && !lastSignature.adoptionConcern}
          hint={
            lastSignature.adoptionConcern
              ? `${lastSignature.adoptionConcern} Give it as the note.`
              : "It then takes the place of whatever is in force."
          }
        />
      )}
    </Decisions>
  );
}

export function ApprovalCard({ runId, proposal }: Props): ReactNode {
  const { may, healthSystem, paths, today } = useWorkspace();
  const { status, steps, submittedByMe, comments, noSigner } = proposal;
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
      {noSigner && <NoSignerNotice {...noSigner} />}
      {may("plan.decide") && (
        <PlanDecisions
          key={steps.length}
          runId={runId}
          proposal={proposal}
          offered={offeredDecisions(proposal, today)}
        />
      )}
      <NextMove key={status} runId={runId} proposal={proposal} />
    </Card>
  );
}
