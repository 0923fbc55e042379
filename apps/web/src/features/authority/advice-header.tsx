import type { ReactNode } from "react";
import type { InGroup } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

export function AdviceHeader({ member: { healthSystem, group, may } }: { member: InGroup }): ReactNode {
  const page = (path: string): string => paths(healthSystem.slug).page(path, { group: group.id });
  const tabs = [
    { label: "Authorities", href: page("advice") },
    { label: "Alerts", href: page("advice/alerts") },
    { label: "Nursing", href: page("advice/nursing") },
  ];
  const propose = may("plan.run") && (
    <ButtonLink variant="primary" href={page("advice/new")}>
      Propose an authority
    </ButtonLink>
  );
  return (
    <>
      <PageHeader title="Advice" action={propose}>
        One signed authority sets the dates and limits. While it is in force, each day's counts bring that morning's
        advice for {group.name}.
      </PageHeader>
      <Tabs label="Advice" tabs={tabs} />
    </>
  );
}
