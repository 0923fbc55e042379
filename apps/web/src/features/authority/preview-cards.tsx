import {
  addDays,
  describeUnitAction,
  formatChance,
  formatDate,
  formatDates,
  formatNumber,
  formatPercent,
  type NameOf,
  withHospitalNames,
} from "@surgeplan/domain";
import type { Preview } from "@surgeplan/services/authorities";
import type { ReactNode } from "react";
import { MARGIN_RULE, TallyTable } from "~/features/morning/tally-table.tsx";
import { describeAverage, describeLikelyCourse } from "~/features/morning/wording.ts";
import { Card } from "~/ui/card.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { Table } from "~/ui/table.tsx";

type Hospital = Preview["advice"]["hospitals"][number];

interface ExpectationProps {
  advice: Preview["advice"];
  nameOf: NameOf;
  action: ReactNode;
}

export function ExpectationCard({ advice, nameOf, action }: ExpectationProps): ReactNode {
  const { date, hospitals, assumptions, warnings } = advice;
  const peak = ({ outlook }: Hospital, of: "middle" | "high"): string =>
    formatNumber(Math.max(...outlook.map(({ census }) => census[of])));
  const columns = [
    { heading: "Hospital", cell: ({ hospital }: Hospital) => nameOf(hospital) },
    { heading: "First actions", cell: ({ actions }: Hospital) => actions.map(describeUnitAction).join("; ") || "None" },
    { heading: "Expected peak", numeric: true, cell: (one: Hospital) => peak(one, "middle") },
    { heading: "Bad case, 1 in 20", numeric: true, cell: (one: Hospital) => peak(one, "high") },
    { heading: "Chance of running out", numeric: true, cell: (one: Hospital) => formatChance(one.chanceOfRunningOut) },
  ];
  return (
    <Card
      title="What to expect"
      description={`As of ${formatDate(date)}. ${describeLikelyCourse(advice, hospitals, nameOf)}`}
      action={action}
    >
      <Table label="What to expect" columns={columns} rows={hospitals} stacked />
      <p className="text-muted text-xs">
        The chance of running out is for the worst day of the first week. {describeAverage(advice)}
      </p>
      <Warnings
        title="What the advice assumed"
        tone="neutral"
        warnings={[...assumptions, ...warnings].map((line) => withHospitalNames(line, nameOf))}
      />
    </Card>
  );
}

function compare(advice: number, rule: number): string {
  const change = rule > 0 ? advice / rule - 1 : 0;
  if (rule === 0 && advice > 0) return "more than";
  if (Math.abs(change) < 0.005) return "the same as";
  return `${formatPercent(Math.abs(change))} ${change < 0 ? "less" : "more"} than`;
}

interface ReplayProps extends Omit<Preview, "advice"> {
  title?: string;
  /** Said before the replay's own description. */
  lead?: string;
}

export function ReplayCard({ replay, noReplay, title = "On your own history", lead = "" }: ReplayProps): ReactNode {
  if (!replay) return <Card title={title} description={`There is no replay. ${noReplay}`} />;
  const { start, days, advice, marginRule } = replay;
  const rows = [
    { ...advice, label: "This advice" },
    { ...marginRule, label: "The margin rule" },
  ];
  return (
    <Card
      title={title}
      description={`${lead}Through your busiest weeks, ${formatDates(start, addDays(start, days - 1))}, knowing only each morning's data, this advice would have cost ${compare(advice.loss, marginRule.loss)} the margin rule.`}
    >
      <TallyTable label={title} rows={rows} />
      <p className="text-muted text-xs">{MARGIN_RULE} Both figures are estimates, from one stretch of history.</p>
    </Card>
  );
}
