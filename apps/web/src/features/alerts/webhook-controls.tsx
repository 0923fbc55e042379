"use client";

import type { WebhookKind } from "@surgeplan/services/alerts";
import { type ReactNode, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { ShownOnce } from "~/ui/shown-once.tsx";

const KINDS: { kind: WebhookKind; label: string; hint: string }[] = [
  { kind: "teams", label: "Microsoft Teams", hint: "The address of a Workflows webhook." },
  { kind: "slack", label: "Slack", hint: "The address of an incoming webhook." },
  { kind: "generic", label: "Another system", hint: "JSON, signed with a secret that is shown once." },
];

export function NewWebhookForm(): ReactNode {
  const { run, busy, fault } = useAction();
  const [kind, setKind] = useState<WebhookKind>("teams");
  const [made, setMade] = useState<{ id: string; secret?: string }>();
  if (made?.secret) {
    const hint = "Copy it now: it is not shown again.";
    return <ShownOnce label="Signing secret" value={made.secret} hint={hint} onDone={() => setMade({ id: made.id })} />;
  }
  const add = (form: FormData): void =>
    run(async (api) => {
      setMade(
        await api.alerts.addWebhook.mutate({
          kind,
          name: String(form.get("name")),
          address: String(form.get("address")),
        }),
      );
    });
  return (
    <Form key={made?.id} onSubmit={add} className="grid max-w-md justify-items-start gap-4">
      <TextField label="Name" name="name" required maxLength={120} hint="Such as the channel's." />
      <fieldset className="grid gap-2">
        <legend className="mb-2 font-medium">Goes to</legend>
        {KINDS.map((one) => (
          <CheckField
            key={one.kind}
            type="radio"
            name="kind"
            label={one.label}
            hint={one.hint}
            checked={kind === one.kind}
            onChange={() => setKind(one.kind)}
          />
        ))}
      </fieldset>
      <TextField label="Address" name="address" type="url" required maxLength={2000} autoComplete="off" />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Add webhook
      </Button>
    </Form>
  );
}

export function WebhookButtons({ webhookId, name }: { webhookId: string; name: string }): ReactNode {
  const { paths, group } = useWorkspace();
  return (
    <div className="flex flex-wrap gap-2">
      <ActionButton
        needs="system.manage"
        aria-label={`Send a test to ${name}`}
        change={async (api) => {
          await api.alerts.testWebhook.mutate({ webhookId });
          return group && { goTo: paths.page("advice/alerts", { group: group.id }) };
        }}
      >
        Send a test
      </ActionButton>
      <ConfirmButton
        label="Remove"
        object={`the webhook “${name}”`}
        consequence="No more alerts go to it, and its address is forgotten."
        change={(api) => api.alerts.removeWebhook.mutate({ webhookId })}
      />
    </div>
  );
}
