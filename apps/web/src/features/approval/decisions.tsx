"use client";

import type { IsoDate } from "@surgeplan/domain";
import type { Proposal } from "@surgeplan/services/proposals";
import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { confirmWithProviderAction } from "~/app/sign-in/actions.ts";
import { type Action, useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { ActionForm } from "~/features/account/action-form.tsx";
import { CodeField, PasswordField } from "~/features/account/secret-fields.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextArea } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export type Decision = keyof Proposal["meanings"];

interface Signature {
  decision: Decision;
  reason: string;
  password: string | undefined;
  code: string | undefined;
}

type Api = Parameters<Parameters<Action["run"]>[0]>[0];
export type Sign = (api: Api, signature: Signature, form: FormData) => Promise<unknown>;

interface Props extends Pick<Proposal, "hash" | "confirmWith"> {
  noun: "plan" | "authority";
  /** What the hash is of. */
  covers: string;
  meanings: Record<Decision, string>;
  offered: Decision[];
  sign: Sign;
  /** Shown to someone who is about to approve. */
  children?: ReactNode;
}

const WORDS = {
  approved: { button: "Approve", title: "Approve this", submit: "Sign and approve", variant: "primary" },
  rejected: { button: "Reject", title: "Reject this", submit: "Sign and reject", variant: "danger" },
  ended: { button: "Take out of force", title: "End this", submit: "Sign and take out of force", variant: "danger" },
} as const;

/** What an administrator could sign now. */
export function offeredDecisions(
  { status, inForce, submittedByMe, signedByMe }: Pick<Proposal, "status" | "inForce" | "submittedByMe" | "signedByMe">,
  today: IsoDate,
): Decision[] {
  if (inForce && inForce.until >= today) return ["ended"];
  if (status !== "submitted" || submittedByMe) return [];
  return signedByMe ? ["rejected"] : ["approved", "rejected"];
}

/** The provider is visited before anything is typed, so the trip there and back loses nothing. */
function ConfirmWithProvider(props: Props & { decision: Decision }): ReactNode {
  const { slug } = useWorkspace().healthSystem;
  const back = `${usePathname()}?sign=${props.decision}`;
  const [byPassword, setByPassword] = useState(false);
  if (byPassword) {
    return (
      <>
        <SigningForm {...props} confirmWith="password-or-code" />
        <p className="text-muted">
          No Surgeplan password yet? <TextLink href="/reset">Ask for a link to choose one</TextLink>.
        </p>
      </>
    );
  }
  return (
    <ActionForm action={() => confirmWithProviderAction(slug, back)} button="Confirm with single sign-on">
      <p>First sign in again with your provider, to confirm that it is you. You then come back here to sign.</p>
      <button type="button" className="link min-h-6 justify-self-start" onClick={() => setByPassword(true)}>
        Use my Surgeplan password instead
      </button>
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

function SigningForm({ decision, confirmWith, sign, children }: Props & { decision: Decision }): ReactNode {
  const { run, busy, fault } = useAction();
  const approving = decision === "approved";
  const submit = (form: FormData): void => {
    const [reason = "", password, code] = ["reason", "password", "code"].map((name) => form.get(name)?.toString());
    run((api) => sign(api, { decision, reason, password, code }, form));
  };
  return (
    <Form onSubmit={submit}>
      {approving && children}
      <TextArea label={approving ? "Note (optional)" : "Reason"} name="reason" required={!approving} maxLength={2000} />
      <ProofField confirmWith={confirmWith} />
      <Fault message={fault} />
      <Button type="submit" variant={WORDS[decision].variant} busy={busy}>
        {WORDS[decision].submit}
      </Button>
    </Form>
  );
}

/** A button for each decision on offer, and the dialog in which it is signed. */
export function Decisions(props: Props): ReactNode {
  const { noun, covers, meanings, hash, confirmWith, offered } = props;
  // Back from the provider, the address says what was about to be signed.
  const resumed = useSearchParams().get("sign");
  const [decision, setDecision] = useState(offered.find((one) => confirmWith === "confirmed" && one === resumed));
  if (offered.length === 0) return null;
  return (
    <div className="flex flex-wrap gap-2">
      {offered.map((one) => (
        <Button key={one} variant={WORDS[one].variant} onClick={() => setDecision(one)}>
          {WORDS[one].button}
        </Button>
      ))}
      {decision && (
        <Dialog
          open
          onClose={() => setDecision(undefined)}
          title={`${WORDS[decision].title} ${noun}`}
          description="Your name, the time and these words are recorded for good, and appear on exports."
        >
          <blockquote className="rounded-lg bg-sunken p-3">
            <p className="font-medium">{meanings[decision]}</p>
            <p className="mt-1 text-muted text-xs">
              {covers}: <code className="break-all">{hash}</code>
            </p>
          </blockquote>
          {confirmWith === "provider" ? (
            <ConfirmWithProvider {...props} decision={decision} />
          ) : (
            <SigningForm {...props} decision={decision} />
          )}
        </Dialog>
      )}
    </div>
  );
}
