import type { ReactNode } from "react";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

type Props = Pick<SystemPageProps, "params"> & { children: ReactNode };

export default async function SettingsLayout({ params, children }: Props): Promise<ReactNode> {
  const { healthSystem, may } = await requireMember((await params).system);
  // The page beneath is refused too, and records it.
  if (!may("system.manage")) return children;
  const to = paths(healthSystem.slug);
  const tabs = [
    { label: "Members", href: to.page("settings") },
    { label: "Approval rule", href: to.page("settings/approvals") },
    { label: "Signing in", href: to.page("settings/sign-in") },
    { label: "API keys", href: to.page("settings/keys") },
    { label: "Webhooks", href: to.page("settings/webhooks") },
    { label: "Wall screens", href: to.page("settings/screens") },
  ];
  return (
    <>
      <PageHeader title="Settings">
        Who can do what in {healthSystem.name}. Every change here is in the audit log.
      </PageHeader>
      <Tabs label="Settings" tabs={tabs} />
      {children}
    </>
  );
}
