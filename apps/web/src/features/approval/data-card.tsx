import { daysBetween, formatCount, formatDate, formatInstant, type IsoDate } from "@surgeplan/domain";
import type { PlanView, Run } from "@surgeplan/services/plans";
import type { Evidence } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";

interface Props {
  evidence: Evidence;
  run: Run;
  plan: PlanView;
  paths: Paths;
  timeZone: string;
  /** For a plan that is still to be decided: say how old the data is by now. */
  today?: IsoDate;
}

export function DataCard({ evidence, run, plan, paths, timeZone, today }: Props): ReactNode {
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
