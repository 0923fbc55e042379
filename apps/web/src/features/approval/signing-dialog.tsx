"use client";

import type { Proposal } from "@surgeplan/services/proposals";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { confirmWithProviderAction } from "~/app/sign-in/actions.ts";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { ActionForm } from "~/features/account/action-form.tsx";
import { CodeField, PasswordField } from "~/features/account/secret-fields.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextArea } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { PastPlanNotice } from "./past-plan-notice.tsx";

export type Decision = keyof Proposal["meanings"];

interface Props {
  runId: string;
  proposal: Proposal;
  decision: Decision;
  onClose(): void;
}

/** The provider is visited before anything is typed, so the trip there and back loses nothing. */
function ConfirmWithProvider({ decision }: Pick<Props, "decision">): ReactNode {
  const { slug } = useWorkspace().healthSystem;
  const back = `${usePathname()}?sign=${decision}`;
  return (
    <ActionForm action={() => confirmWithProviderAction(slug, back)} button="Confirm with single sign-on">
      <p>First sign in again with your provider, to confirm that it is you. You then come back here to sign.</p>
    </ActionForm>
  );
}

function ProofField({ confirmWith }: Pick<Proposal, "confirmWith">): ReactNode {
  const [byCode, setByCode] = useState(false);
  if (confirmWith === "confirmed") return <Notice tone="good">Your provider has confirmed that it is you.</Notice>;
  return (
    <div className="grid justify-items-start gap-1.5">
      {byCode ? <CodeField autoFocus /> : <PasswordField label="Your password" hint="To confirm that it is you." />}
      {confirmWith === "password-or-code" && (
        <button type="button" className="link min-h-6" onClick={() => setByCode(!byCode)}>
          {byCode ? "Use my password instead" : "Use a code instead"}
        </button>
      )}
    </div>
  );
}

function SigningForm({ runId, proposal, decision }: Props): ReactNode {
  const { run, busy, fault } = useAction();
  const approving = decision === "approved";
  const sign = (form: FormData): void => {
    const [reason, password, code] = ["reason", "password", "code"].map((name) => form.get(name)?.toString());
    run((api) => api.proposals.decide.mutate({ runId, decision, reason, password, code }));
  };
  return (
    <Form onSubmit={sign}>
      <TextArea label={approving ? "Note (optional)" : "Reason"} name="reason" required={!approving} maxLength={2000} />
      <ProofField confirmWith={proposal.confirmWith} />
      <Fault message={fault} />
      <Button type="submit" variant={approving ? "primary" : "danger"} busy={busy}>
        {approving ? "Sign and approve" : "Sign and reject"}
      </Button>
    </Form>
  );
}

export function SigningDialog(props: Props): ReactNode {
  const { proposal, decision, onClose } = props;
  return (
    <Dialog
      open
      onClose={onClose}
      title={decision === "approved" ? "Approve this plan" : "Reject this plan"}
      description="Your name, the time and these words are recorded for good, and appear on the plan's exports."
    >
      <blockquote className="rounded-lg bg-sunken p-3">
        <p className="font-medium">{proposal.meanings[decision]}</p>
        <p className="mt-1 text-muted text-xs">
          Plan and inputs: <code className="break-all">{proposal.hash}</code>
        </p>
      </blockquote>
      {decision === "approved" && <PastPlanNotice endedOn={proposal.endedOn} />}
      {proposal.confirmWith === "provider" ? <ConfirmWithProvider decision={decision} /> : <SigningForm {...props} />}
    </Dialog>
  );
}
