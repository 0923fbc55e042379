import { addDays, formatCount, formatDay, formatPercent, hospitalNames } from "@surgeplan/domain";
import type { PlanView } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { FoldedList } from "~/ui/folded-list.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export function RiskCard({ plan, paths }: { plan: PlanView; paths: Paths }): ReactNode {
  const { risk, riskLimit, figures } = plan;
  const dayOf = (day: number): string => formatDay(addDays(figures.start, day));
  const { shortages } = plan.inWords;
  return (
    <Card title="Risk and shortage" action={<TextLink href={paths.plan(plan.runId, "risk")}>Day by day</TextLink>}>
      {shortages.length > 0 ? (
        <Notice tone="warn">
          <p className="mb-1 font-medium">In the worst case allowed for, this plan leaves beds missing.</p>
          <FoldedList lines={shortages} />
        </Notice>
      ) : (
        <p>No bed is missing in the worst case that it allows for.</p>
      )}
      <p>
        Demand may turn out otherwise. In {formatPercent(risk.chanceOfAnyOverflow)} of{" "}
        {formatCount(risk.runs, "simulated future")}, some hospital has more patients than beds on some day.
        {risk.worst.chance > 0 &&
          ` The riskiest is ${hospitalNames(plan.hospitals)(risk.worst.hospital)} on ${dayOf(risk.worst.day)}, at ${formatPercent(risk.worst.chance, 1)}.`}
      </p>
      {riskLimit?.met === false && (
        <Notice tone="warn">It does not meet its own limit on risk of {formatPercent(riskLimit.maxRisk, 1)}.</Notice>
      )}
    </Card>
  );
}
