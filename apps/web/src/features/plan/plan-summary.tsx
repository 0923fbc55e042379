import { formatCount, formatList, formatNumber, formatPercent } from "@surgeplan/domain";
import type { PlanView, Yardstick } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Stat, Stats } from "~/ui/stat.tsx";

/** Above this, a gap says that the search was short, not that the plan is poor. */
const UNINFORMATIVE_GAP = 0.5;

/** A smaller share than this would round to nothing. */
const WORTH_SAYING = 0.005;

export function describeGap(value: number, bound: number): string {
  const gap = value > 0 ? Math.max(0, 1 - bound / value) : 0;
  if (gap > UNINFORMATIVE_GAP) return "Not yet proven close to the best possible";
  return `Proven within ${formatPercent(Math.ceil(gap * 1000) / 1000, 1)} of the best possible`;
}

export function describeProof({ provenOptimal, figures }: PlanView): string {
  if (provenOptimal) return "Proven the best possible";
  const { cost, bound, surgeBedDays, surgeBedDaysBound } = figures;
  return surgeBedDaysBound === undefined ? describeGap(cost, bound) : describeGap(surgeBedDays, surgeBedDaysBound);
}

function describeSaving({ figures, yardsticks: { noTransfers } }: PlanView): string {
  if (!noTransfers || figures.transfers === 0) return "";
  const saved = (figure: keyof Yardstick): number => noTransfers[figure] - figures[figure];
  const savings = [
    saved("shortagePatientDays") >= 0.05 && `${formatCount(saved("shortagePatientDays"), "patient-day")} without a bed`,
    saved("surgeBedDays") > WORTH_SAYING * noTransfers.surgeBedDays &&
      `${formatCount(saved("surgeBedDays"), "surge bed-day")} (${formatPercent(saved("surgeBedDays") / noTransfers.surgeBedDays)})`,
    saved("cost") > WORTH_SAYING * noTransfers.cost &&
      `${formatPercent(saved("cost") / noTransfers.cost, 1)} of the cost`,
  ].filter((saving) => saving !== false);
  return `Against no transfers, this saves ${savings.length ? formatList(savings) : "next to nothing"}.`;
}

function sentence(plan: PlanView): string {
  const { hospitals, figures, ifTheyArrive } = plan;
  const used = hospitals.flatMap(({ units }) =>
    units.filter(({ level, spells }) => level > 0 && spells.some(({ state }) => state === "usable")),
  );
  const units = used.length ? `Use ${formatCount(used.length, "surge unit")}` : "Use no surge units";
  const sent = `${ifTheyArrive ? "up to " : ""}${formatCount(figures.transfers, "arriving patient")}`;
  const transfers = figures.transfers ? `send ${sent} to another hospital` : "transfer nobody";
  const short = hospitals.filter(({ shortage }) => shortage.some((beds) => beds > 0));
  const where = short.length > 3 ? formatCount(short.length, "hospital") : formatList(short.map(({ name }) => name));
  const cautious = hospitals.some(({ census, plannedCensus }) =>
    plannedCensus.some((most, day) => most > (census[day] ?? 0)),
  );
  const outcome = short.length
    ? `${cautious ? "In the worst case allowed for, beds" : "Beds still"} fall short at ${where}.`
    : "There is a bed for every patient planned for.";
  return `${units} and ${transfers}. ${outcome} ${describeSaving(plan)}`;
}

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
  return (
    <>
      <p className="max-w-4xl text-lg leading-snug">{sentence(plan)}</p>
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
            value={formatNumber(Math.ceil(shortagePatientDays * 10) / 10, 1)}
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
        <p className="text-muted text-xs">
          {describeProof(plan)}.
          {plan.yardsticks.thresholdRule &&
            " The usual rule opens the next surge level at 90% full and steps down at 70%."}
        </p>
      </div>
    </>
  );
}
