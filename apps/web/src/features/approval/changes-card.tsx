import { formatCount, formatDates, formatDay, formatList } from "@surgeplan/domain";
import type { Review, Span } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { FoldedList } from "~/ui/folded-list.tsx";
import { TextLink } from "~/ui/text-link.tsx";

function describeSpans(spans: Span[]): string {
  return formatList(
    spans.map(({ from, until }) => (from === until ? formatDay(from) : `${formatDay(from)} to ${formatDay(until)}`)),
  );
}

export function ChangesCard({ review, paths }: { review: Review; paths: Paths }): ReactNode {
  const { replaces, endsAuthority } = review;
  const title = "What would change";
  if (!replaces && endsAuthority) {
    const authority = <TextLink href={paths.page(`advice/${endsAuthority.id}`)}>{endsAuthority.name}</TextLink>;
    return <Card title={title} description={<>Adopting it would end the morning advice under {authority}.</>} />;
  }
  if (!replaces) return <Card title={title} description="No plan is in force, so this would replace nothing." />;
  const { changes } = replaces;
  const current = <TextLink href={paths.plan(replaces.runId)}>{replaces.name}</TextLink>;
  if (!changes)
    return <Card title={title} description={<>It shares no day to come with {current}, the plan in force.</>} />;
  const lines = [
    ...changes.units.map(({ hospital, unit, opened, closed }) => {
      const parts = [
        opened.length > 0 && `also open ${describeSpans(opened)}`,
        closed.length > 0 && `no longer open ${describeSpans(closed)}`,
      ];
      return `${unit} at ${hospital}: ${parts.filter(Boolean).join("; ")}.`;
    }),
    ...changes.routes.map(
      ({ from, to, before, after }) =>
        `${from} sends ${formatCount(after, "patient")} to ${to}, ${before === after ? "on other days" : `instead of ${before || "none"}`}.`,
    ),
  ];
  return (
    <Card
      title={title}
      description={
        <>
          Against {current}, the plan in force, on {formatDates(changes.days.from, changes.days.until)}.
        </>
      }
    >
      {lines.length === 0 ? <p>Nothing: the same units and the same transfers.</p> : <FoldedList lines={lines} />}
    </Card>
  );
}
