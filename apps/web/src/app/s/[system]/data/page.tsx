import { formatList, hospitalNames, type NameOf } from "@surgeplan/domain";
import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pack } from "~/charts/packed.ts";
import { CountsChart } from "~/features/data/counts-chart.tsx";
import { DataHeader } from "~/features/data/data-header.tsx";
import { FileDrop } from "~/features/data/import/file-drop.tsx";
import { QualityWarnings } from "~/features/data/quality-warnings.tsx";
import { SavedNotice } from "~/features/data/saved-notice.tsx";
import { couldBeShorter } from "~/features/data/short-name.ts";
import { FirstSteps } from "~/features/today/first-steps.tsx";
import { type InGroup, requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Data" };

const RANGES = { 30: "30 days", 90: "90 days", 365: "A year" };
const MOST_NAMED = 3;

function some(codes: string[], nameOf: NameOf): string {
  const others = codes.length > MOST_NAMED ? [`${codes.length - MOST_NAMED} more`] : [];
  return formatList([...codes.slice(0, MOST_NAMED).map(nameOf), ...others]);
}

async function Importing({ page: { api, group, healthSystem, query } }: { page: InGroup }): Promise<ReactNode> {
  const to = (path: string): string => paths(healthSystem.slug).page(path, { group: group.id });
  const saved = query.imported && (await api.data.importOutcome({ jobId: query.imported })).saved;
  const drafts = await api.data.drafts({ groupId: group.id });
  return (
    <>
      {saved && (
        <SavedNotice
          saved={saved}
          action={<TextLink href={to(`data/versions/${saved.version}`)}>See the differences</TextLink>}
        />
      )}
      <FileDrop
        groupId={group.id}
        label="Drop a file here, or choose one"
        hint="Counts, units or a forecast, as CSV or Excel. You see how it was read before anything changes. A file with a row for each patient is turned into counts here, and never leaves this computer."
        templates={["history", "units", "stays"]}
      />
      {drafts.map(({ id, name, createdBy }) => (
        <Notice key={id} action={<TextLink href={to(`data/imports/${id}`)}>Review it</TextLink>}>
          {name}, from {createdBy}, is not imported yet. It is removed a day after it was uploaded.
        </Notice>
      ))}
    </>
  );
}

function Views(props: {
  days: number;
  part: number;
  parts: number;
  link(days: number, part: number): string;
}): ReactNode {
  const { days, part, parts, link } = props;
  return (
    <nav aria-label="What the charts show" className="flex flex-wrap items-center gap-1 print:hidden">
      {Object.entries(RANGES).map(([range, label]) => (
        <ButtonLink
          key={range}
          href={link(Number(range), 1)}
          scroll={false}
          variant={Number(range) === days ? "secondary" : "quiet"}
          aria-current={Number(range) === days || undefined}
        >
          {label}
        </ButtonLink>
      ))}
      <span className="ml-auto flex gap-3">
        {part > 1 && <TextLink href={link(days, part - 1)}>Previous hospitals</TextLink>}
        {part < parts && <TextLink href={link(days, part + 1)}>More hospitals</TextLink>}
      </span>
    </nav>
  );
}

export default async function DataPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, healthSystem, query, may } = page;
  const groupId = group.id;
  const to = paths(healthSystem.slug);
  const [days, part] = [Number(query.days ?? 90), Number(query.page ?? 1)];
  const data = await api.data.get({ groupId });
  const { counts, pages, warnings, withoutUnits, withoutCounts } = await api.data.recentCounts({
    groupId,
    days,
    page: part,
  });
  const nameOf = hospitalNames(data.hospitals);
  const complete = data.dates !== null && data.units.length > 0;
  const download = data.dates && (
    <DownloadLink href={to.download("counts", { groupId, version: data.version })}>
      <Download /> Download the counts
    </DownloadLink>
  );
  return (
    <>
      <DataHeader page={page} action={download} />
      {may("data.change") && !(complete && data.planned) && <FirstSteps member={page} data={data} aboveFileDrop />}
      {may("data.change") && <Importing page={page} />}
      {!may("data.change") && !data.dates && (
        <EmptyState title="No counts yet">
          Someone with the planner role loads the hospitals' units and their daily admissions and census here.
          {may("system.manage") && " You can give that role, to yourself too, under Settings."}
        </EmptyState>
      )}
      {complete && withoutCounts.length > 0 && (
        <Notice tone="warn">There are units but no recent counts for {some(withoutCounts, nameOf)}.</Notice>
      )}
      {complete && withoutUnits.length > 0 && (
        <Notice tone="warn">There are counts but no units for {some(withoutUnits, nameOf)}.</Notice>
      )}
      {may("data.change") && complete && !data.planned && data.hospitals.some(couldBeShorter) && (
        <Notice
          tone="neutral"
          action={<TextLink href={to.page("data/hospitals", { group: groupId })}>Shorten them</TextLink>}
        >
          Some hospitals' names are too long for charts.
        </Notice>
      )}
      <CountsChart
        title="Admissions and census"
        counts={pack(counts)}
        warnings={warnings}
        hospitals={data.hospitals}
        controls={
          <Views days={days} part={part} parts={pages} link={(days, page) => to.data(groupId, { days, page })} />
        }
      />
      <QualityWarnings warnings={warnings} nameOf={nameOf} />
    </>
  );
}
