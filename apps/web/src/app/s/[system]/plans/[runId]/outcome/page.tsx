import { datesFrom } from "@surgeplan/domain";
import type { PlannedHospital } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { loadPlan, type PlanPageProps } from "~/features/plan/load-plan.ts";
import { ActionList } from "~/features/today/action-list.tsx";
import { Card } from "~/ui/card.tsx";

const ACTIONS_AT_FIRST = 12;

export default async function OutcomeTab(props: PlanPageProps): Promise<ReactNode> {
  const { api, plan, today } = await loadPlan(props);
  if (!plan) return null;
  const { reported, actions } = await api.today.outcome({ runId: plan.runId });
  const { start, days } = plan.figures;
  const due = actions.filter(({ date, kind }) => date <= today && kind !== "expect");
  const censusOn = new Map(reported.map(({ date, hospital, census }) => [date + hospital, census]));
  const dates = datesFrom(start, days);
  const excess = ({ id, plannedCensus }: PlannedHospital): number =>
    Math.max(0, ...dates.map((date, day) => (censusOn.get(date + id) ?? 0) - (plannedCensus[day] ?? 0)));
  return (
    <>
      <LinesCard
        title="Reported census against the plan"
        description={
          reported.length
            ? "From the newest data. Hospitals above what was allowed for come first."
            : "No counts have been reported for the plan's days yet."
        }
        series={[
          { label: "Reported" },
          { label: "Expected" },
          { label: "Highest allowed for" },
          { label: "Open beds", stepped: true },
        ]}
        panels={plan.hospitals
          .toSorted((a, b) => excess(b) - excess(a))
          .map(({ id, name, census, plannedCensus, usableBeds }) => ({
            id,
            title: name,
            lines: [dates.map((date) => censusOn.get(date + id) ?? null), census, plannedCensus, usableBeds].map(
              (values) => ({ start, values }),
            ),
          }))}
      />
      <Card
        title="What was done"
        description={
          due.length
            ? `${due.filter(({ outcome }) => outcome?.done).length} of the ${due.length} actions due so far are recorded as done.`
            : "No action has fallen due yet."
        }
      >
        <ActionList runId={plan.runId} actions={due.toReversed()} most={ACTIONS_AT_FIRST} withDates />
      </Card>
    </>
  );
}
