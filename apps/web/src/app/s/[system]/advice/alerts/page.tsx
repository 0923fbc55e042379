import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { AlertList } from "~/features/alerts/alert-list.tsx";
import { AlertSettings } from "~/features/alerts/alert-settings.tsx";
import { AdviceHeader } from "~/features/authority/advice-header.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Alerts" };

export default async function AlertsPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, healthSystem } = member;
  const { alerts, canMail } = await api.alerts.list();
  const settings = await api.mornings.settings({ groupId: group.id });
  const sending = alerts.some(({ deliveries }) => deliveries.some(({ status }) => status === "waiting"));
  const byMail = canMail
    ? "Planners and administrators are mailed of every hospital, and a hospital lead of their own."
    : "This installation sends no mail.";
  return (
    <>
      <KeepFresh seconds={sending ? 3 : 60} />
      <AdviceHeader member={member} />
      <Card
        title="When to alert"
        description={`${byMail} An owner adds Teams, Slack or other webhooks under Settings.`}
      >
        <AlertSettings key={group.id} groupId={group.id} settings={settings} />
      </Card>
      <Card
        title="Recent alerts"
        description={alerts.length === 0 ? "None has been raised." : "For every patient group."}
      >
        <AlertList alerts={alerts} timeZone={healthSystem.timeZone} />
      </Card>
    </>
  );
}
