"use client";

import type { Rules } from "@surgeplan/services/health-systems";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Action, useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

type Api = Parameters<Parameters<Action["run"]>[0]>[0];

interface Props {
  button: string;
  save(api: Api, form: FormData): Promise<unknown>;
  beside?: ReactNode;
  children: ReactNode;
}

function RuleForm({ button, save, beside, children }: Props): ReactNode {
  const { run, busy, fault } = useAction();
  const [saved, setSaved] = useState(false);
  const submit = (form: FormData): void =>
    run(async (api) => {
      await save(api, form);
      setSaved(true);
    });
  return (
    <Form onSubmit={submit} onChange={() => setSaved(false)} className="grid max-w-xl gap-4">
      {children}
      <Fault message={fault} />
      <div className="flex flex-wrap items-center gap-3">
        <Button type="submit" variant="primary" busy={busy}>
          {button}
        </Button>
        {beside}
        <p role="status" className="flex items-center gap-1 font-medium text-good">
          {saved && (
            <>
              <Check className="size-4" aria-hidden /> Saved
            </>
          )}
        </p>
      </div>
    </Form>
  );
}

export function ApprovalRuleForm({ approvers, receiversApprove }: Rules["approval"]): ReactNode {
  const save: Props["save"] = (api, form) =>
    api.members.setApprovalRule.mutate({
      approvers: Number(form.get("approvers")),
      receiversApprove: form.has("receiversApprove"),
    });
  return (
    <RuleForm button="Save the rule" save={save}>
      <TextField
        label="Administrators who must sign"
        name="approvers"
        type="number"
        min={1}
        max={10}
        defaultValue={approvers}
        required
        className="[&_input]:max-w-24"
        hint="Whoever submits a plan can never be one of them. One rejection ends it."
      />
      <CheckField
        label="Each receiving hospital must sign"
        name="receiversApprove"
        defaultChecked={receiversApprove}
        hint="Every hospital that a plan sends patients to needs the signature of an administrator who signs for it."
      />
    </RuleForm>
  );
}

export function SignInRulesForm({ signIn, provider }: Pick<Rules, "signIn" | "provider">): ReactNode {
  const save: Props["save"] = (api, form) =>
    api.members.setSignInRules.mutate({
      requireSecondFactor: form.has("secondFactor"),
      requireSingleSignOn: form.has("singleSignOn"),
    });
  return (
    <RuleForm button="Save the rules" save={save}>
      <CheckField
        label="Require a second factor"
        name="secondFactor"
        defaultChecked={signIn.requireSecondFactor}
        hint="Anyone who uses a password, you included, must set one up before going on. Under single sign-on it is up to your provider."
      />
      <CheckField
        label="Require single sign-on"
        name="singleSignOn"
        defaultChecked={signIn.requireSingleSignOn}
        disabled={!provider}
        hint={
          provider
            ? "Owners can still use a password, so that a broken provider can be mended."
            : "Set up a provider below first."
        }
      />
    </RuleForm>
  );
}

export function ProviderForm({ provider, redirectUri }: Pick<Rules, "provider" | "redirectUri">): ReactNode {
  const save: Props["save"] = (api, form) =>
    api.members.setProvider.mutate({
      issuer: String(form.get("issuer")),
      clientId: String(form.get("clientId")),
      clientSecret: String(form.get("clientSecret")),
    });
  const remove = provider && (
    <ConfirmButton
      label="Remove"
      object="single sign-on"
      consequence="Everyone who came in that way is signed out, and every link to the provider is forgotten."
      change={(api) => api.members.removeProvider.mutate({})}
    />
  );
  return (
    <RuleForm button="Check and save" save={save} beside={remove}>
      <TextField label="Redirect URI" value={redirectUri} readOnly hint="Register this with your provider." />
      <TextField
        label="Issuer"
        name="issuer"
        type="url"
        defaultValue={provider?.issuer}
        required
        hint={provider ? "Changing it unlinks every member." : "The provider's address, beginning with https://."}
      />
      <TextField label="Client ID" name="clientId" defaultValue={provider?.clientId} autoComplete="off" required />
      <TextField
        label="Client secret"
        name="clientSecret"
        type="password"
        autoComplete="new-password"
        required
        hint="It is stored encrypted and never shown again."
      />
    </RuleForm>
  );
}
