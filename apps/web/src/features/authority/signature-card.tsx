"use client";

import type { Authority } from "@surgeplan/services/authorities";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Decisions, offeredDecisions, type Sign } from "~/features/approval/decisions.tsx";
import { NoSignerNotice } from "~/features/approval/no-signer-notice.tsx";
import { StepList } from "~/features/approval/step-list.tsx";
import { describeStanding } from "~/features/approval/wording.ts";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";

type Props = { authority: Omit<Authority, "preview" | "hospitals">; previewed: boolean };

function PlannerMove({ authority: { id: authorityId, status }, previewed }: Props): ReactNode {
  const { run, busy, fault } = useAction();
  const submitting = status === "draft";
  const act = (form: FormData): void =>
    run((api) =>
      api.authorities[submitting ? "submit" : "withdraw"].mutate({ authorityId, reason: String(form.get("reason")) }),
    );
  return (
    <>
      <Form onSubmit={act} className="flex flex-wrap items-end gap-2">
        <TextField label="Reason or note" name="reason" maxLength={2000} className="max-w-xl flex-1 basis-56" />
        <Button
          type="submit"
          variant={submitting ? "primary" : "secondary"}
          busy={busy}
          disabled={submitting && !previewed}
        >
          {submitting ? "Submit for approval" : "Withdraw"}
        </Button>
      </Form>
      <Fault message={fault} />
    </>
  );
}

export function SignatureCard(props: Props): ReactNode {
  const { authority } = props;
  const { id: authorityId, status, steps, submittedByMe, noSigner } = authority;
  const { may, healthSystem, today } = useWorkspace();
  const sign: Sign = (api, { decision, ...signature }) =>
    decision === "ended"
      ? api.authorities.end.mutate({ authorityId, ...signature })
      : api.authorities.decide.mutate({ authorityId, decision, ...signature });
  return (
    <Card title="Approval" description={describeStanding(authority)}>
      <StepList steps={steps} timeZone={healthSystem.timeZone} noun="terms" />
      {status === "submitted" && submittedByMe && (
        <p className="text-muted">You submitted it, so someone else must decide.</p>
      )}
      {noSigner && <NoSignerNotice {...noSigner} />}
      {may("plan.decide") && (
        <Decisions
          key={steps.length}
          noun="authority"
          covers="Terms"
          {...authority}
          offered={offeredDecisions(authority, today)}
          sign={sign}
        >
          <Notice>The last signature puts it in force, in place of any plan or earlier authority.</Notice>
        </Decisions>
      )}
      {may("plan.submit") && (status === "draft" || status === "submitted") && <PlannerMove key={status} {...props} />}
    </Card>
  );
}
