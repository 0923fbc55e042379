import { describeUnitAction, formatDay, hospitalNames } from "@surgeplan/domain";
import type { HospitalMorning, Morning, Task } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { describeLoad, describeOrder, describeShortage, formatChance, toneOfChance } from "./wording.ts";

function TaskBadge({ report }: Pick<Task, "report">): ReactNode {
  if (!report) return <Badge tone="accent">To do</Badge>;
  return report.done ? <Badge tone="good">Done</Badge> : <Badge tone="warn">Cannot be done</Badge>;
}

interface Props {
  morning: Morning;
  /** A wall screen has nowhere to go. */
  linkTo?(hospital: string): string;
}

function HospitalCard({ morning, linkTo, hospital }: Props & { hospital: HospitalMorning }): ReactNode {
  const { code, name, census, tasks, advised } = hospital;
  const [order] = advised?.sends ?? [];
  return (
    <li className="grid grid-cols-1 content-start gap-2 rounded-xl border bg-surface p-4 shadow-xs">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="min-w-0 font-semibold text-base">
          {linkTo ? <TextLink href={linkTo(code)}>{name}</TextLink> : name}
        </h2>
        {advised && (
          <Badge tone={toneOfChance(advised.chanceOfRunningOut, morning.riskThreshold)}>
            Chance of running out {formatChance(advised.chanceOfRunningOut)}
          </Badge>
        )}
      </div>
      <p>
        {describeLoad(hospital)}{" "}
        {census && census.patients > hospital.staffedBeds && <Badge tone="danger">Over its beds</Badge>}{" "}
        {advised?.onOldData && <Badge tone="warn">Old data{census && `, from ${formatDay(census.date)}`}</Badge>}
      </p>
      {tasks.map((task) => (
        <p key={`${task.kind} ${task.unit}`} className="font-medium">
          <TaskBadge report={task.report} /> {describeUnitAction(task)}
        </p>
      ))}
      {advised && tasks.length === 0 && <p className="text-muted">No unit changes today.</p>}
      {order && <p className="text-muted">{describeOrder(order, hospitalNames(morning.hospitals))}.</p>}
      {advised?.shortages.map((shortage) => (
        <p key={shortage.first} className="text-danger">
          {describeShortage(shortage)}
        </p>
      ))}
    </li>
  );
}

/** Every hospital at a glance, the most pressed first. */
export function HospitalCards(props: Props): ReactNode {
  const chanceOf = ({ advised }: HospitalMorning): number => advised?.chanceOfRunningOut ?? 0;
  return (
    <ul aria-label="Hospitals" className="grid grid-cols-[repeat(auto-fill,minmax(min(20rem,100%),1fr))] gap-4">
      {props.morning.hospitals
        .toSorted((a, b) => chanceOf(b) - chanceOf(a))
        .map((hospital) => (
          <HospitalCard key={hospital.code} {...props} hospital={hospital} />
        ))}
    </ul>
  );
}
