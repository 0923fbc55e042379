import { formatNumber, formatPercent, hospitalNames } from "@surgeplan/domain";
import type { PlanView, Yardstick } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Facts } from "~/ui/facts.tsx";
import { Notice, Warnings } from "~/ui/notice.tsx";
import { Stat, Stats } from "~/ui/stat.tsx";
import { describeProof, wasHurried } from "./describe-proof.ts";

const TERMS = {
  "Surge bed-day": "One bed above baseline, kept open for one day.",
  "Patient-day without a bed": "One patient, for one day, beyond the fullest that the scenario allows.",
  "Risk of overflow": "The share of simulated futures in which a hospital has more patients than beds.",
  Cost: "The costs in your list of units, added up with those of transfers. They are weights for comparing plans, and money only if you listed money.",
  "The usual rule": "Open the next surge level at 90% full, step down at 70%, and transfer nobody.",
  Proven: "The search shows that no plan under these settings can be better by more than this.",
};

function Against({ plan, figure }: { plan: PlanView; figure: keyof Yardstick }): ReactNode {
  const { noTransfers, thresholdRule } = plan.yardsticks;
  const decimals = figure === "shortagePatientDays" ? 1 : 0;
  return (
    <>
      {noTransfers && <span className="block">{formatNumber(noTransfers[figure], decimals)} with no transfers</span>}
      {thresholdRule && (
        <span className="block">{formatNumber(thresholdRule[figure], decimals)} by the usual rule</span>
      )}
    </>
  );
}

export function PlanSummary({ plan }: { plan: PlanView }): ReactNode {
  const { cost, surgeBedDays, shortagePatientDays, transfers } = plan.figures;
  const { causes } = plan.inWords;
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">{plan.inWords.summary}</p>
      {wasHurried(plan) && (
        <Notice>
          The search ended early, so a much better plan may exist. Copy this scenario and allow more seconds, under
          Advanced.
        </Notice>
      )}
      {causes.length > 0 && <Notice tone="warn">{causes.join(" ")}</Notice>}
      <div className="grid gap-2">
        <Stats>
          <Stat label="Surge bed-days" value={formatNumber(surgeBedDays)}>
            <Against plan={plan} figure="surgeBedDays" />
          </Stat>
          <Stat label="Transfers" value={formatNumber(transfers)}>
            {plan.ifTheyArrive && transfers > 0 && "At most, if they arrive"}
          </Stat>
          <Stat
            label="Patient-days without a bed"
            value={formatNumber(shortagePatientDays && Math.max(0.1, shortagePatientDays), 1)}
            alarming={shortagePatientDays > 0}
          >
            <Against plan={plan} figure="shortagePatientDays" />
          </Stat>
          <Stat label="Risk of overflow" value={formatPercent(plan.risk.worst.chance)}>
            At the riskiest hospital, on its riskiest day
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
      <Warnings title="What this plan had to assume" warnings={plan.warnings} nameOf={hospitalNames(plan.hospitals)} />
    </>
  );
}
