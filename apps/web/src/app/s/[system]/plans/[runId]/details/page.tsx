import { formatDate, formatNumber, hospitalNames } from "@surgeplan/domain";
import { describeProof } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { RerunButton } from "~/features/plan/plan-requests.tsx";
import { SettingsCard } from "~/features/plan/settings-card.tsx";
import { paths } from "~/shell/paths.ts";
import { DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

const COSTS: Record<string, string> = {
  bedDays: "Open beds",
  unitDays: "Units held, with setup and teardown",
  conversions: "Opening units",
  transfers: "Transfers",
  displacement: "Displacing other patients",
  unevenLoad: "Uneven load",
  changes: "Departing from the adopted plan",
};

export default async function DetailsTab(props: PlanPageProps): Promise<ReactNode> {
  const { run, plan, healthSystem } = await loadPlan(props);
  if (!plan) return null;
  const { runId, evidence, forecast, takenFrom } = plan;
  const to = paths(healthSystem.slug);
  const nameOf = hospitalNames(plan.hospitals);
  const files = (
    <>
      <DownloadLink href={to.download("problem.json", { runId })}>Problem file</DownloadLink>
      <DownloadLink href={to.download("plan.json", { runId })}>Plan file</DownloadLink>
    </>
  );
  return (
    <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-2">
      <SettingsCard run={run} plan={plan} action={!run.outOfDate && <RerunButton runId={runId} />} />
      <Card title="Evidence" description="The files can be checked or solved again on the command line." action={files}>
        <Facts
          facts={{
            Data: `Version ${run.version}`,
            Forecast: forecast && `${forecast.name}, from the data to ${formatDate(forecast.asOf)}`,
            Origin: takenFrom && (
              <>
                {takenFrom.how === "edited" ? "Edited from" : "A point on the trade-off of"}{" "}
                <TextLink href={to.plan(takenFrom.runId)}>another plan</TextLink>
              </>
            ),
            Proof: describeProof(plan),
            Engine: `Version ${evidence.engineVersion}, seed ${evidence.seed}`,
            "Problem fingerprint": <code className="text-xs">{evidence.problemHash}</code>,
            "Plan fingerprint": <code className="text-xs">{evidence.planHash}</code>,
          }}
        />
      </Card>
      <Card title="Where the cost comes from">
        <Table
          label="Costs"
          rows={Object.entries(plan.costs).filter(([, cost]) => cost > 0)}
          columns={[
            { heading: "For", cell: ([kind]) => COSTS[kind] ?? kind },
            { heading: "Cost", numeric: true, cell: ([, cost]) => formatNumber(cost, 1) },
          ]}
        />
      </Card>
      {plan.meanStays.length > 0 && (
        <Card
          title="Length of stay"
          description="As this plan took it. A stay fitted to other dates, as on the Forecast page, may differ."
        >
          <Table
            label="Length of stay"
            boxed
            noun="hospital"
            rows={plan.meanStays}
            columns={[
              { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
              { heading: "Average days", numeric: true, cell: ({ days }) => formatNumber(days, 1) },
            ]}
          />
        </Card>
      )}
    </div>
  );
}
