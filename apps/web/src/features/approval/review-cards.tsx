import {
  addDays,
  daysBetween,
  formatCount,
  formatDate,
  formatDates,
  formatDay,
  formatInstant,
  formatList,
  formatNumber,
  formatPercent,
  type IsoDate,
} from "@surgeplan/domain";
import type { PlanView, Run } from "@surgeplan/services/plans";
import type { Evidence, Review, Span } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import { hospitalNames } from "~/features/plan/hospital-days.ts";
import { StatusBadge } from "~/features/plan/status-badge.tsx";
import { describeSettings } from "~/features/scenario/describe-settings.ts";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { Notice } from "~/ui/notice.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

const MOST_LINES = 8;

/** A long list keeps its tail behind a fold, so that the decision stays in reach. */
function Lines({ lines }: { lines: string[] }): ReactNode {
  const list = (some: string[]): ReactNode => (
    <ul className="grid list-disc gap-1 pl-5">
      {some.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
  if (lines.length === 0) return null;
  return (
    <div className="grid gap-1">
      {list(lines.slice(0, MOST_LINES))}
      {lines.length > MOST_LINES && (
        <details>
          <summary className="link mb-1">{lines.length - MOST_LINES} more</summary>
          {list(lines.slice(MOST_LINES))}
        </details>
      )}
    </div>
  );
}

function describeSpans(spans: Span[]): string {
  return formatList(
    spans.map(({ from, until }) => (from === until ? formatDay(from) : `${formatDay(from)} to ${formatDay(until)}`)),
  );
}

export function ChangesCard({ replaces, paths }: { replaces: Review["replaces"]; paths: Paths }): ReactNode {
  const title = "What would change";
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
      {lines.length === 0 ? <p>Nothing: the same units and the same transfers.</p> : <Lines lines={lines} />}
    </Card>
  );
}

export function RiskCard({ plan, paths }: { plan: PlanView; paths: Paths }): ReactNode {
  const { risk, riskLimit, figures, hospitals } = plan;
  const dayOf = (day: number): string => formatDay(addDays(figures.start, day));
  const shortages = hospitals.flatMap(({ name, shortage }) => {
    const days = shortage.filter((beds) => beds > 0).length;
    if (days === 0) return [];
    const most = formatCount(Math.ceil(Math.max(...shortage)), "bed");
    return `${name} is short of up to ${most} on ${formatCount(days, "day")}, from ${dayOf(shortage.findIndex((beds) => beds > 0))}.`;
  });
  return (
    <Card title="Risk and shortage" action={<TextLink href={paths.plan(plan.runId, "risk")}>Day by day</TextLink>}>
      {shortages.length > 0 ? (
        <Notice tone="warn">
          <p className="mb-1 font-medium">This plan leaves beds missing.</p>
          <Lines lines={shortages} />
        </Notice>
      ) : (
        <p>No bed is missing for the demand that it plans for.</p>
      )}
      <p>
        Demand may turn out otherwise. In {formatPercent(risk.chanceOfAnyOverflow)} of{" "}
        {formatCount(risk.runs, "simulated future")}, some hospital has more patients than beds on some day.
        {risk.worst.chance > 0 &&
          ` The riskiest is ${hospitalNames(plan)(risk.worst.hospital)} on ${dayOf(risk.worst.day)}, at ${formatPercent(risk.worst.chance, 1)}.`}
      </p>
      {riskLimit?.met === false && (
        <Notice tone="warn">It does not meet its own limit on risk of {formatPercent(riskLimit.maxRisk, 1)}.</Notice>
      )}
    </Card>
  );
}

interface DataProps {
  evidence: Evidence;
  run: Run;
  plan: PlanView;
  paths: Paths;
  timeZone: string;
  /** For a plan that is still to be decided: say how old the data is by now. */
  today?: IsoDate;
}

export function DataCard({ evidence, run, plan, paths, timeZone, today }: DataProps): ReactNode {
  const { version, latestVersion, dataTo, savedBy, savedAt, source } = evidence;
  const age = today && dataTo ? daysBetween(dataTo, today) : 0;
  const { forecast } = plan;
  return (
    <Card title="The data behind it">
      {today && latestVersion > version && (
        <Notice tone="warn">
          The data has changed since this plan was made: the newest version is {latestVersion}.
        </Notice>
      )}
      <Facts
        facts={{
          "Figures up to": dataTo && `${formatDate(dataTo)}${age > 0 ? `, ${formatCount(age, "day")} ago` : ""}`,
          "Data version": (
            <>
              <TextLink href={paths.page(`data/versions/${version}`, { group: run.groupId })}>
                Version {version}
              </TextLink>
              , saved by {savedBy} on {formatInstant(savedAt, timeZone)}
            </>
          ),
          Source: source.kept ? (
            <a className="link" download href={paths.download("source-file", { groupId: run.groupId, version })}>
              {source.name}
            </a>
          ) : (
            source.name
          ),
          "Source's SHA-256": source.sha256 && <code className="break-all text-xs">{source.sha256}</code>,
          Forecast: forecast
            ? `${forecast.name}, as of ${formatDate(forecast.asOf)}`
            : "None: it uses reported admissions",
        }}
      />
    </Card>
  );
}

export function SettingsCard({ run, plan }: { run: Run; plan: PlanView }): ReactNode {
  return (
    <Card title="Settings">
      <Facts facts={describeSettings(run.settings, hospitalNames(plan))} />
    </Card>
  );
}

export function AlternativesCard({
  title,
  run,
  others,
  paths,
}: {
  title: string;
  run: Run;
  others: Run[];
  paths: Paths;
}): ReactNode {
  if (others.length === 0) return <Card title={title} description="No other plan was made for this decision." />;
  const figure = (
    heading: string,
    name: "surgeBedDays" | "transfers" | "shortagePatientDays" | "cost",
  ): Column<Run> => ({
    heading,
    numeric: true,
    cell: ({ figures }) => figures && formatNumber(figures[name], name === "shortagePatientDays" ? 1 : 0),
  });
  return (
    <Card title={title} description="Made on the same data, or since the adoption before this one.">
      <Table
        label={title}
        rows={[run, ...others]}
        columns={[
          {
            heading: "Plan",
            cell: ({ id, name }) =>
              id === run.id ? (
                <span className="font-semibold">This plan</span>
              ) : (
                <TextLink href={paths.plan(id)}>{name}</TextLink>
              ),
          },
          { heading: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
          { heading: "Data version", numeric: true, cell: ({ version }) => version },
          { heading: "Days", numeric: true, cell: ({ figures }) => figures?.days },
          figure("Surge bed-days", "surgeBedDays"),
          figure("Transfers", "transfers"),
          figure("Patient-days without a bed", "shortagePatientDays"),
          figure("Cost", "cost"),
        ]}
      />
    </Card>
  );
}
