import { formatNumber, formatPercent, hospitalNames } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import type { PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { JobOutcome } from "~/features/jobs/job-outcome.tsx";
import { RiskMap } from "~/features/plan/heatmaps.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { datesOfDays } from "~/features/plan/plan-dates.ts";
import { StressButton } from "~/features/plan/plan-requests.tsx";
import { sketchOf } from "~/features/plan/sketch.ts";
import { Notice, Warnings } from "~/ui/notice.tsx";
import { Stat, Stats } from "~/ui/stat.tsx";

function RiskLimit({ plan: { riskLimit, figures } }: { plan: PlanView }): ReactNode {
  if (!riskLimit)
    return <Notice>For less risk, copy this scenario and set a highest chance of overflow, or more caution.</Notice>;
  const { maxRisk, met, stopped, without } = riskLimit;
  const unmet = stopped
    ? "was not yet met when the search was stopped"
    : "cannot be met everywhere: there are too few beds, or they cannot open in time";
  return (
    <Notice tone={met ? "good" : "warn"}>
      The limit of {formatPercent(maxRisk, 1)} {met ? "is met" : unmet}. Without it, the risk was{" "}
      {formatPercent(without.worstChance)}, the cost {formatNumber(without.cost)} instead of{" "}
      {formatNumber(figures.cost)}, and surge bed-days {formatNumber(without.surgeBedDays)} instead of{" "}
      {formatNumber(figures.surgeBedDays)}.
    </Notice>
  );
}

export default async function RiskTab(props: PlanPageProps): Promise<ReactNode> {
  const { api, plan } = await loadPlan(props);
  if (!plan) return null;
  const { unfinished, latest } = await api.plans.stress({ runId: plan.runId });
  const risk = latest?.result.risk ?? plan.risk;
  const nameOf = hospitalNames(plan.hospitals);
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">
        Stays and arrivals never go quite as expected. This is how often the plan's beds would not be enough.
      </p>
      <Stats>
        <Stat label="Highest chance on any day" value={formatPercent(risk.worst.chance, 1)}>
          {risk.worst.chance > 0 && `${nameOf(risk.worst.hospital)}, ${datesOfDays(plan, risk.worst.day)}`}
        </Stat>
        <Stat label="Chance of any overflow" value={formatPercent(risk.chanceOfAnyOverflow)}>
          At some hospital, on some day
        </Stat>
        <Stat label="Days of overflow to expect" value={formatNumber(risk.expectedOverflowHospitalDays, 1)}>
          Added up over hospitals
        </Stat>
        <Stat
          label={FIGURE_NAMES.expectedPatientDaysWithoutBed}
          value={formatNumber(risk.expectedPatientDaysWithoutBed, 1)}
        >
          An average of the simulations, with every bed in use
        </Stat>
      </Stats>
      <RiskLimit plan={plan} />
      <Warnings title="What the simulation had to assume" warnings={risk.warnings} nameOf={nameOf} />
      <JobOutcome job={unfinished} title="Simulating" />
      <RiskMap sketch={sketchOf(plan)} risk={risk} />
      {!latest && (
        <div>
          <StressButton runId={plan.runId} />
        </div>
      )}
    </>
  );
}
