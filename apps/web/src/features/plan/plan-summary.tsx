import { formatCount, formatNumber, formatPercent } from "@surgeplan/domain";
import type { PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Stat, Stats } from "~/ui/stat.tsx";

function sentence({ hospitals, figures, yardsticks: { noTransfers } }: PlanView): string {
  const used = hospitals.flatMap(({ units }) =>
    units.filter(({ level, spells }) => level > 0 && spells.some(({ state }) => state === "usable")),
  );
  const units = used.length ? `Use ${formatCount(used.length, "surge unit")}` : "Use no surge units";
  const transfers = figures.transfers
    ? `send ${formatCount(figures.transfers, "arriving patient")} to another hospital`
    : "transfer nobody";
  const outcome = figures.shortagePatientDays
    ? `Beds still fall short by ${formatCount(Math.ceil(figures.shortagePatientDays * 10) / 10, "patient-day")}.`
    : "There is a bed for every patient planned for.";
  const saved = noTransfers ? noTransfers.surgeBedDays - figures.surgeBedDays : 0;
  const saving =
    noTransfers && saved > 0
      ? ` Transfers save ${formatCount(saved, "surge bed-day")} (${formatPercent(saved / noTransfers.surgeBedDays)}) against no transfers.`
      : "";
  return `${units} and ${transfers}. ${outcome}${saving}`;
}

function Against({
  plan,
  figure,
}: {
  plan: PlanView;
  figure: "cost" | "surgeBedDays" | "shortagePatientDays";
}): ReactNode {
  const { noTransfers } = plan.yardsticks;
  return noTransfers && <span className="block">{formatNumber(noTransfers[figure])} with no transfers</span>;
}

export function PlanSummary({ plan }: { plan: PlanView }): ReactNode {
  const { cost, bound, surgeBedDays, shortagePatientDays, transfers } = plan.figures;
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">{sentence(plan)}</p>
      <Stats>
        <Stat label="Surge bed-days" value={formatNumber(surgeBedDays)}>
          <Against plan={plan} figure="surgeBedDays" />
        </Stat>
        <Stat label="Transfers" value={formatNumber(transfers)} />
        <Stat
          label="Patient-days without a bed"
          value={formatNumber(shortagePatientDays, 1)}
          alarming={shortagePatientDays > 0}
        >
          <Against plan={plan} figure="shortagePatientDays" />
        </Stat>
        <Stat label="Cost" value={formatNumber(cost)}>
          <Against plan={plan} figure="cost" />
          {plan.provenOptimal
            ? "Proven the best possible"
            : `Proven within ${formatPercent(cost ? 1 - bound / cost : 0, 1)} of the best possible`}
        </Stat>
      </Stats>
    </>
  );
}
