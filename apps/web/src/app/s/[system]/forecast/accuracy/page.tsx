import { addDays, formatCount, formatDates, hospitalNames, laterOf } from "@surgeplan/domain";
import { MODELS } from "@surgeplan/forecasting/schemas";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccuracyChart } from "~/features/forecast/accuracy-chart.tsx";
import { ForecastForm } from "~/features/forecast/forecast-form.tsx";
import { ForecastFrame } from "~/features/forecast/forecast-frame.tsx";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { EmptyState } from "~/ui/empty-state.tsx";
import { Warnings } from "~/ui/notice.tsx";

export const metadata: Metadata = { title: "Past accuracy" };

const WEEKS_TESTED = 20;

export default async function AccuracyPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, may } = member;
  const groupId = member.group.id;
  const { unfinished, latest } = await api.forecasts.backtest({ groupId });
  const { dates, hospitals } = await api.data.get({ groupId });
  const { hasImportedStay } = await api.forecasts.inputs({ groupId });
  const from =
    dates && laterOf(addDays(dates.first, MODELS.pooled.leastHistoryDays), addDays(dates.last, -7 * WEEKS_TESTED));
  const form = may("plan.run") && dates && from && (
    <ForecastForm
      groupId={groupId}
      hasImportedStay={hasImportedStay}
      backtest={{ from, to: laterOf(from, addDays(dates.last, -7)) }}
    />
  );
  const backtest = latest?.result.backtest;
  return (
    <>
      <ForecastFrame member={member} action={form} />
      <JobOutcome job={unfinished} title="Testing past forecasts" />
      {backtest ? (
        <>
          <p className="text-muted">
            {MODELS[backtest.model].label}: {formatCount(backtest.dates.length, "forecast")},{" "}
            {formatDates(backtest.dates[0] ?? "", backtest.dates.at(-1) ?? "")}, each made only from what was known that
            day. Data version {latest.result.version}.
          </p>
          <Warnings
            title="Worth knowing about this test"
            warnings={backtest.warnings}
            nameOf={hospitalNames(hospitals)}
          />
          <div className="grid grid-cols-1 gap-5 xl:grid-cols-2">
            {backtest.scores.map((scores) => (
              <AccuracyChart
                key={scores.target}
                scores={scores}
                baseline={backtest.baseline.find(({ target }) => target === scores.target)}
              />
            ))}
          </div>
        </>
      ) : (
        unfinished?.ended !== false && (
          <EmptyState title="How far can the forecast be trusted?">
            {may("plan.run") ? "Test" : "A planner can test"} it on your own history, to see its error for each day
            ahead.
          </EmptyState>
        )
      )}
    </>
  );
}
