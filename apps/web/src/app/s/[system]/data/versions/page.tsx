import { formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataHeader } from "~/features/data/data-header.tsx";
import { describeVersion } from "~/features/data/wording.ts";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Data versions" };

export default async function VersionsPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, healthSystem, query } = page;
  const to = (path: string, before?: number): string =>
    paths(healthSystem.slug).page(path, { group: group.id, before });
  const versions = await api.data.versions({ groupId: group.id, before: Number(query.before) || undefined });
  const oldest = versions.at(-1)?.number;
  const link = (number: number): ReactNode => (
    <span className="whitespace-nowrap">
      <TextLink href={to(`data/versions/${number}`)}>Version {number}</TextLink>
    </span>
  );
  return (
    <>
      <DataHeader page={page} />
      {oldest ? (
        <Card title="Versions" description="Each is kept as it was, so an old plan always opens on its own data.">
          <Table
            label="Data versions"
            stacked
            rows={versions}
            columns={[
              { heading: "Version", cell: ({ number }) => link(number) },
              {
                heading: "What changed",
                cell: ({ summary }) => <div className="min-w-40">{describeVersion(summary)}</div>,
              },
              { heading: "Source", cell: ({ summary }) => <div className="min-w-32">{summary.source}</div> },
              { heading: "By", cell: ({ createdBy }) => <div className="min-w-28">{createdBy}</div> },
              {
                heading: "When",
                numeric: true,
                cell: ({ createdAt }) => formatInstant(createdAt, healthSystem.timeZone),
              },
            ]}
          />
          {oldest > 1 && <TextLink href={to("data/versions", oldest)}>Older versions</TextLink>}
        </Card>
      ) : (
        <EmptyState title="No versions yet">Each import or edit makes one, which is then never altered.</EmptyState>
      )}
    </>
  );
}
