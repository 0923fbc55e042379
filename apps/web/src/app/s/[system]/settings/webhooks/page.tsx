import { formatList } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewWebhookForm, WebhookButtons } from "~/features/alerts/webhook-controls.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";

export const metadata: Metadata = { title: "Webhooks" };

export default async function WebhooksPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api } = await requireMember((await params).system);
  const { webhooks, allowed } = await api.alerts.webhooks();
  return (
    <>
      {webhooks.length > 0 && (
        <Card
          title="Webhooks"
          description="Every alert goes to each. Teams answers that all is well even when it shows nothing, so send a test and look."
        >
          <ul className="-mb-3 divide-y border-t">
            {webhooks.map(({ id, name, host }) => (
              <li key={id} className="flex flex-wrap items-center justify-between gap-3 py-3">
                <p className="min-w-0">
                  <span className="block font-medium">{name}</span>
                  <span className="text-muted">{host}</span>
                </p>
                <WebhookButtons webhookId={id} name={name} />
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Card
        title="New webhook"
        description={allowed.length > 0 && `This installation may post to ${formatList(allowed)}.`}
      >
        {allowed.length > 0 ? (
          <NewWebhookForm />
        ) : (
          <Notice>
            Alerts can go to Microsoft Teams, Slack or another system, once the operator has allowed its host in{" "}
            <code className="break-all">SURGEPLAN_WEBHOOK_HOSTS</code>.
          </Notice>
        )}
      </Card>
    </>
  );
}
