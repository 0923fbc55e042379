import { formatDate, formatDay } from "@surgeplan/domain";
import type { Today } from "@surgeplan/services/today";
import type { ReactNode } from "react";
import { ActionList } from "~/features/today/action-list.tsx";
import type { Paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextLink } from "~/ui/text-link.tsx";

const MOST_ACTIONS = 6;
/** What adds beds comes before what gives them back, since a long list shows only its start. */
const PRESSING_FIRST = ["open", "prepare", "send", "close"];

export function PlanToday({
  today: { plan, dormant, actions, date },
  to,
  groupId,
}: {
  today: Today;
  to: Paths;
  groupId: string;
}): ReactNode {
  if (!plan) {
    return (
      <Card
        title="No plan is in force"
        description={
          dormant ? (
            <>
              The adopted plan, <TextLink href={to.plan(dormant.runId)}>{dormant.name}</TextLink>,{" "}
              {dormant.lastDay < date
                ? `ended on ${formatDate(dormant.lastDay)}. A plan for the days ahead needs recent counts, and a new scenario.`
                : `begins on ${formatDate(dormant.firstDay)}.`}
            </>
          ) : (
            "Sign an authority once for advice each morning, or adopt a fixed plan. What it asks for then shows here."
          )
        }
      >
        <div className="flex flex-wrap gap-2">
          <ButtonLink href={to.page("advice", { group: groupId })}>Morning advice</ButtonLink>
          <ButtonLink href={to.scenarios(groupId)}>See the scenarios</ButtonLink>
        </div>
      </Card>
    );
  }
  // Each transfer is listed once here, at its sender. The briefs have both ends.
  const asked = actions
    .filter(({ kind }) => kind !== "expect")
    .sort((a, b) => a.date.localeCompare(b.date) || PRESSING_FIRST.indexOf(a.kind) - PRESSING_FIRST.indexOf(b.kind));
  const [now, next] = [asked.filter((action) => action.date === date), asked.filter((action) => action.date > date)];
  return (
    <Card
      title="What the plan asks for today"
      description={
        <>
          <TextLink href={to.plan(plan.runId)}>{plan.name}</TextLink> is in force until {formatDay(plan.lastDay)}.
        </>
      }
    >
      {now.length > 0 ? (
        <ActionList runId={plan.runId} actions={now} most={MOST_ACTIONS} />
      ) : (
        <p>Nothing changes today.</p>
      )}
      {next.length > 0 && (
        <details open={now.length + next.length <= 8} className="group border-t pt-3">
          <summary className="font-medium text-muted group-open:mb-3">The next three days ({next.length})</summary>
          <ActionList runId={plan.runId} actions={next} most={MOST_ACTIONS} withDates />
        </details>
      )}
      <ButtonLink href={to.brief(groupId)}>Each hospital's daily brief</ButtonLink>
    </Card>
  );
}
