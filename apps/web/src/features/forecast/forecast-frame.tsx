import type { ReactNode } from "react";
import type { InGroup } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

const TABS = { "": "Outlook", "/accuracy": "Past accuracy", "/stay": "Length of stay", "/inputs": "Other inputs" };

export function ForecastFrame({
  member: { healthSystem, group },
  action,
}: {
  member: InGroup;
  action?: ReactNode;
}): ReactNode {
  const to = paths(healthSystem.slug);
  return (
    <>
      <PageHeader title="Forecast" action={action}>
        {group.name}
      </PageHeader>
      <Tabs
        label="Forecast"
        tabs={Object.entries(TABS).map(([tab, label]) => ({
          label,
          href: to.page(`forecast${tab}`, { group: group.id }),
        }))}
      />
    </>
  );
}
