import type { ReactNode } from "react";
import type { InGroup } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

export function DataHeader({ page, action }: { page: InGroup; action?: ReactNode }): ReactNode {
  const { group, healthSystem, may } = page;
  const tabs = [
    ["Counts", "data"],
    ...(may("data.change") ? [["Type in a day", "data/day"]] : []),
    ["Units", "data/units"],
    ["Hospitals", "data/hospitals"],
    ["Forecast inputs", "data/inputs"],
    ["Versions", "data/versions"],
  ].map(([label = "", path = ""]) => ({ label, href: paths(healthSystem.slug).page(path, { group: group.id }) }));
  return (
    <>
      <PageHeader title="Data" action={action}>
        {group.name}: counts for each hospital and day, never patient records.
      </PageHeader>
      <Tabs label="Data" tabs={tabs} />
    </>
  );
}
