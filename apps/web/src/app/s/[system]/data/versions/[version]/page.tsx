import { formatInstant, hospitalNames } from "@surgeplan/domain";
import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddedDaysTable, CorrectionsTable, UnitChangesTable } from "~/features/data/changes.tsx";
import { UndoVersion } from "~/features/data/undo-buttons.tsx";
import { describeVersion } from "~/features/data/wording.ts";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { Badge } from "~/ui/badge.tsx";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Data version" };

export default async function VersionPage(props: SystemPageProps<{ version: string }>): Promise<ReactNode> {
  const { api, group, healthSystem, may } = await requireGroup(props);
  const groupId = group.id;
  const to = paths(healthSystem.slug);
  const detail = await api.data.version({ groupId, version: (await props.params).version });
  const { number: version, summary, createdAt, createdBy } = detail;
  const latest = await api.data.get({ groupId });
  const nameOf = hospitalNames(latest.hospitals);
  const isLatest = version === latest.version;
  const download = (name: string, label: string): ReactNode => (
    <DownloadLink href={to.download(name, { groupId, version })}>
      <Download /> {label}
    </DownloadLink>
  );
  const actions = (
    <>
      <ButtonLink variant="quiet" href={to.page("data/versions", { group: groupId })}>
        All versions
      </ButtonLink>
      {may("data.change") && <UndoVersion groupId={groupId} version={version} isLatest={isLatest} />}
    </>
  );
  return (
    <>
      <PageHeader
        title={`Data version ${version}`}
        badges={isLatest && <Badge tone="good">Latest</Badge>}
        action={actions}
      >
        {group.name}. Saved by {createdBy} on {formatInstant(createdAt, healthSystem.timeZone)}.
      </PageHeader>
      <Card title="Source" description={summary.source}>
        {summary.sha256 && (
          <p className="text-muted text-xs">
            Fingerprint of the file (SHA-256): <code className="break-all">{summary.sha256}</code>
          </p>
        )}
        <div className="flex flex-wrap gap-2">
          {detail.hasFile && download("source-file", "The file as it came")}
          {download("counts", "All counts at this version")}
          {download("units", "Units at this version")}
        </div>
        <Warnings title="Warnings at the time" warnings={summary.warnings} />
      </Card>
      <Card title="What changed" description={`${describeVersion(summary)}.`}>
        <CorrectionsTable corrections={detail.corrections} count={detail.correctionCount} nameOf={nameOf} />
        <AddedDaysTable added={detail.added} nameOf={nameOf} />
        <UnitChangesTable units={detail.units} nameOf={nameOf} />
      </Card>
    </>
  );
}
