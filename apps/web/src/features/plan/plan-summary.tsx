import { formatNumber, formatPercent, hospitalNames, withHospitalNames } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import { describeProof, expectedInFirstWeek, roughly, USUAL_RULE, wasHurried } from "@surgeplan/planning/wording";
import type { PlanView, Yardstick } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Facts } from "~/ui/facts.tsx";
import { Notice, Warnings } from "~/ui/notice.tsx";
import { Stat, Stats } from "~/ui/stat.tsx";

const TERMS = {
  [FIGURE_NAMES.expectedPatientDaysWithoutBed]:
    "Patients beyond the open beds, added up over the days, as an average of simulated futures in which the plan is followed whatever happens.",
  [FIGURE_NAMES.shortagePatientDays]:
    "Beds missing, added up over the days, if demand is as high as the scenario's caution allows for and its margin is kept free. It is what the search makes least. Demand can be higher still, so it may be less than what to expect.",
  "Surge bed-day": "One bed above baseline, kept open for one day.",
  Cost: "The costs in your list of units, added up with those of transfers. They are weights for comparing plans, and money only if you listed money.",
  [USUAL_RULE.inPlan]: `${USUAL_RULE.rule} ${USUAL_RULE.difference}`,
  Proven: "The search shows that no plan under these settings can be better by more than this.",
};

function Expected({ plan: { risk } }: { plan: PlanView }): ReactNode {
  const whole = roughly(risk.expectedPatientDaysWithoutBed);
  const soon = expectedInFirstWeek(risk);
  const shown = soon === undefined ? whole : roughly(soon);
  return (
    <Stat label={FIGURE_NAMES.expectedPatientDaysWithoutBed} value={formatNumber(shown)} alarming={shown > 0}>
      {soon !== undefined && <span className="block">In the first week; {formatNumber(whole)} in all</span>}
      <span className="block">{formatPercent(risk.worst.chance)} chance at the riskiest hospital and day</span>
    </Stat>
  );
}

function Against({ plan, figure }: { plan: PlanView; figure: keyof Yardstick }): ReactNode {
  const { noTransfers, thresholdRule } = plan.yardsticks;
  const decimals = figure === "shortagePatientDays" ? 1 : 0;
  return (
    <>
      {noTransfers && <span className="block">{formatNumber(noTransfers[figure], decimals)} with no transfers</span>}
      {thresholdRule && (
        <span className="block">{formatNumber(thresholdRule[figure], decimals)} by the usual rule, as modelled</span>
      )}
    </>
  );
}

export function PlanSummary({ plan }: { plan: PlanView }): ReactNode {
  const { cost, surgeBedDays, shortagePatientDays, transfers } = plan.figures;
  const { causes } = plan.inWords;
  const nameOf = hospitalNames(plan.hospitals);
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">{plan.inWords.summary}</p>
      <p className="max-w-4xl text-muted">{plan.inWords.worstCase}</p>
      {plan.concerns.map((concern) => (
        <Notice key={concern} tone="warn">
          {withHospitalNames(concern, nameOf)}
        </Notice>
      ))}
      {wasHurried(plan) && (
        <Notice>
          The search ended early, so a much better plan may exist. Copy this scenario and allow more seconds, under
          Advanced.
        </Notice>
      )}
      {causes.length > 0 && <Notice tone="warn">{causes.join(" ")}</Notice>}
      <div className="grid gap-2">
        <Stats>
          <Expected plan={plan} />
          <Stat label="Surge bed-days" value={formatNumber(surgeBedDays)}>
            <Against plan={plan} figure="surgeBedDays" />
          </Stat>
          <Stat label="Transfers" value={formatNumber(transfers)}>
            {plan.ifTheyArrive && transfers > 0 && "At most, if they arrive"}
          </Stat>
          <Stat
            label={FIGURE_NAMES.shortagePatientDays}
            value={formatNumber(shortagePatientDays && Math.max(0.1, shortagePatientDays), 1)}
          >
            <Against plan={plan} figure="shortagePatientDays" />
          </Stat>
          <Stat label="Cost" value={formatNumber(cost)}>
            <Against plan={plan} figure="cost" />
          </Stat>
        </Stats>
        <details className="text-xs">
          <summary className="text-muted">
            {describeProof(plan)}. <span className="link">What these words mean</span>
          </summary>
          <div className="mt-2 rounded-lg border bg-surface p-3">
            <Facts facts={TERMS} />
          </div>
        </details>
      </div>
      <Warnings title="What this plan had to assume" warnings={plan.warnings} nameOf={nameOf} />
    </>
  );
}
