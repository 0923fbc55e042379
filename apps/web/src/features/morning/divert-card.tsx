"use client";

import { describeStandingOrder, formatCount, formatList, hospitalNames } from "@surgeplan/domain";
import type { AdvisedHospital } from "@surgeplan/services/mornings";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { Badge } from "~/ui/badge.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { hasNowhereToDivert } from "./wording.ts";

const FIRST_ORDERS = 2;

interface Props extends Pick<AdvisedHospital, "latest" | "sends" | "likelySenders" | "mostToSend"> {
  groupId: string;
  from: string;
  hospitals: { code: string; name: string }[];
  mayReport: boolean;
}

function AskDialog({ groupId, from, hospitals, to, onClose }: Props & { to: string; onClose(): void }): ReactNode {
  const { run, busy, fault } = useAction();
  const others = hospitals.filter(({ code }) => code !== from).map(({ code, name }) => ({ value: code, label: name }));
  const ask = (form: FormData): void =>
    run(async (api) => {
      const request = { to: String(form.get("to")), patients: Number(form.get("patients")) };
      await api.mornings.askForTransfer.mutate({ groupId, from, ...request });
      onClose();
    });
  return (
    <Dialog
      open
      onClose={onClose}
      title="Ask for a transfer"
      description="They accept or decline it on their own page."
    >
      <Form onSubmit={ask}>
        <SelectField label="To" name="to" options={others} defaultValue={to} />
        <TextField label="How many" name="patients" type="number" min={1} max={1000} defaultValue={1} required />
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy}>
          Ask
        </Button>
      </Form>
    </Dialog>
  );
}

function describeDiverting({ latest, sends, mostToSend }: Props): string {
  if (sends.length === 0) return "No diverting is advised today.";
  const most = `${formatCount(mostToSend, "patient")} in all`;
  if (sends.some(({ applies }) => applies)) return `Divert now. Try these in order, for at most ${most}.`;
  if (hasNowhereToDivert(sends)) {
    return `You should divert, but no receiver had room at its last count. Ask in this order, for at most ${most}.`;
  }
  const notYet = latest ? `Not yet, at ${formatCount(Math.round(latest.census), "patient")}. ` : "";
  return `${notYet}If you fill up, try these in order, for at most ${most}.`;
}

export function DivertCard(props: Props): ReactNode {
  const { likelySenders, hospitals, mayReport } = props;
  // An order that applies now must never be folded away behind those that do not.
  const sends = props.sends.toSorted((a, b) => Number(b.applies) - Number(a.applies));
  const [asking, setAsking] = useState<string>();
  const [shown, setShown] = useState(FIRST_ORDERS);
  const nameOf = hospitalNames(hospitals);
  const senders = likelySenders.map(nameOf);
  return (
    <Card title="When to divert" description={describeDiverting(props)}>
      {sends.length > 0 && (
        <ol className="-my-3 divide-y">
          {sends.slice(0, shown).map((order) => (
            <li key={`${order.to} ${order.above} ${order.below}`} className="flex items-center gap-4 py-3">
              <div className="grid min-w-0 grow gap-1">
                <p className="font-medium">
                  {order.applies && <Badge tone="warn">Now</Badge>} {describeStandingOrder(order, nameOf)}
                </p>
                <p className="text-muted">{order.reason}</p>
              </div>
              {mayReport && (
                <Button aria-label={`Ask ${nameOf(order.to)}`} onClick={() => setAsking(order.to)}>
                  Ask
                </Button>
              )}
            </li>
          ))}
        </ol>
      )}
      {sends.length > shown && (
        <Button onClick={() => setShown(sends.length)}>If those do not apply: {sends.length - shown} more</Button>
      )}
      {senders.length > 0 && <p className="text-muted">{formatList(senders)} may ask you to take arrivals.</p>}
      {mayReport && hospitals.length > 1 && (
        <button type="button" className="link min-h-6 justify-self-start" onClick={() => setAsking("")}>
          Ask for another transfer
        </button>
      )}
      {asking !== undefined && <AskDialog {...props} to={asking} onClose={() => setAsking(undefined)} />}
    </Card>
  );
}
