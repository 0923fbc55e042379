import { formatCount, formatDates, formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { UploadForm } from "~/features/data/upload-form.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Table } from "~/ui/table.tsx";

export const metadata: Metadata = { title: "Data" };

export default async function DataPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, healthSystem, may } = await requireGroup(props);
  const { dates, units, versions } = await api.data.get({ groupId: group.id });
  const canPlan = dates && units.length > 0 && may("plan.run");
  return (
    <>
      <PageHeader
        title="Data"
        action={
          canPlan && (
            <ButtonLink variant="primary" href={paths(healthSystem.slug).newScenario(group.id)}>
              New scenario
            </ButtonLink>
          )
        }
      >
        {group.name}: counts for each hospital and day, never patient records.
      </PageHeader>
      <div className="grid gap-5 md:grid-cols-2">
        <Card title="Admissions and census" description={dates ? formatDates(dates.first, dates.last) : "None yet."}>
          {may("data.change") && (
            <UploadForm
              groupId={group.id}
              holds="history"
              label="History"
              hint="Columns: date, hospital, admissions, census."
            />
          )}
        </Card>
        <Card title="Units" description={units.length ? formatCount(units.length, "unit") : "None yet."}>
          {may("data.change") && (
            <UploadForm
              groupId={group.id}
              holds="units"
              label="Unit list"
              hint="Columns: hospital, unit, beds, level, and optionally setup days and costs."
            />
          )}
        </Card>
      </div>
      <Warnings title="Worth a look in the latest import" warnings={versions[0]?.summary.warnings ?? []} />
      {versions.length > 0 && (
        <Card
          title="Versions"
          description="Each import is kept as it was, so an old plan always opens on its own data."
        >
          <Table
            label="Data versions"
            rows={versions}
            columns={[
              { heading: "Version", cell: ({ number }) => number },
              { heading: "Source", cell: ({ summary }) => summary.source },
              { heading: "By", cell: ({ createdBy }) => createdBy },
              { heading: "When", cell: ({ createdAt }) => formatInstant(createdAt, healthSystem.timeZone) },
              { heading: "Rows added", numeric: true, cell: ({ summary }) => summary.added },
              { heading: "Rows corrected", numeric: true, cell: ({ summary }) => summary.corrected },
            ]}
          />
        </Card>
      )}
    </>
  );
}
