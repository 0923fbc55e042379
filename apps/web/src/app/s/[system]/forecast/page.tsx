import { formatDate, formatInstant, hospitalNames } from "@surgeplan/domain";
import { MODELS } from "@surgeplan/forecasting/schemas";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pack } from "~/charts/packed.ts";
import { ForecastChart } from "~/features/forecast/forecast-chart.tsx";
import { ForecastForm } from "~/features/forecast/forecast-form.tsx";
import { ForecastFrame } from "~/features/forecast/forecast-frame.tsx";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { NeedsData } from "~/features/today/needs-data.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Notice, Warnings } from "~/ui/notice.tsx";

export const metadata: Metadata = { title: "Forecast" };

export default async function ForecastPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, healthSystem, may } = member;
  const { outside } = member.query;
  const { unfinished, ours, hospitals } = await api.forecasts.get({ groupId: group.id, outside });
  const reporting = hospitals.filter(({ reported }) => reported.length > 0).map(({ id, name }) => ({ id, name }));
  if (reporting.length === 0) {
    return (
      <>
        <ForecastFrame member={member} />
        <NeedsData needs="A forecast needs about two weeks of daily admissions or census." />
      </>
    );
  }
  const outlooks = pack(hospitals);
  const { hasImportedStay } = await api.forecasts.inputs({ groupId: group.id });
  return (
    <>
      <ForecastFrame
        member={member}
        action={
          may("plan.run") && <ForecastForm groupId={group.id} hasImportedStay={hasImportedStay} hospitals={reporting} />
        }
      />
      <JobOutcome job={unfinished} title="Making the forecast" />
      {outside ? (
        <Notice
          action={<ButtonLink href={paths(healthSystem.slug).forecast(group.id)}>Show Surgeplan's own</ButtonLink>}
        >
          This is the imported forecast “{outside}”.
        </Notice>
      ) : ours ? (
        <>
          <p className="text-muted">
            By the model “{MODELS[ours.model].label}”, {ours.days} days ahead from the data to {formatDate(ours.asOf)}{" "}
            (version {ours.version}). Made {formatInstant(ours.madeAt, healthSystem.timeZone)}.{" "}
            {ours.calibratedOn > 0 && `Its bands are sized by the errors of ${ours.calibratedOn} earlier forecasts.`}
          </p>
          {ours.outOfDate && unfinished?.ended !== false && (
            <Notice tone="warn">The data has moved on since this forecast was made.</Notice>
          )}
          <Warnings
            title="What this forecast had to assume"
            warnings={ours.warnings}
            nameOf={hospitalNames(hospitals)}
          />
        </>
      ) : (
        !unfinished && <Notice>No forecast has been made yet, so the charts show only what was reported.</Notice>
      )}
      <ForecastChart hospitals={outlooks} target="census" />
      <ForecastChart hospitals={outlooks} target="admissions" />
    </>
  );
}
