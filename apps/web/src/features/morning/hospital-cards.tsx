import {
  describeLikelyShortage,
  describeLoad,
  describeStandingOrder,
  describeUnitAction,
  formatChance,
  hospitalNames,
  type NameOf,
} from "@surgeplan/domain";
import type { HospitalMorning, Morning, OrderToday, Task } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import { Gauge, Share } from "~/ui/gauge.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { hasNowhereToDivert, toneOfChance } from "./wording.ts";

function TaskBadge({ report }: Pick<Task, "report">): ReactNode {
  if (!report) return <Badge tone="accent">To do</Badge>;
  return report.done ? <Badge tone="good">Done</Badge> : <Badge tone="warn">Cannot be done</Badge>;
}

interface Props {
  morning: Morning;
  /** A wall screen has nowhere to go. */
  linkTo?(hospital: string): string;
}

/** The order to follow now, or else only the census at which there will be one. */
function Diverting({ sends, nameOf }: { sends: OrderToday[]; nameOf: NameOf }): ReactNode {
  const now = sends.find(({ applies }) => applies);
  if (now) {
    return (
      <p>
        <Badge tone="warn">Divert</Badge> {describeStandingOrder(now, nameOf)}.
      </p>
    );
  }
  if (hasNowhereToDivert(sends)) return <p>It should divert, but no receiver had room at its last count.</p>;
  const [next] = sends.filter(({ reached }) => !reached).toSorted((a, b) => a.above - b.above);
  return next && <p className="text-muted">{`Diverts above ${next.above}, first to ${nameOf(next.to)}.`}</p>;
}

function HospitalCard({ morning, linkTo, hospital }: Props & { hospital: HospitalMorning }): ReactNode {
  const { code, name, census, staffedBeds, tasks, advised } = hospital;
  const full = census && staffedBeds > 0 ? census.patients / staffedBeds : undefined;
  return (
    <li className="grid grid-cols-1 content-start gap-2 rounded-xl border bg-surface p-4 shadow-xs">
      <h2 className="font-semibold text-base">{linkTo ? <TextLink href={linkTo(code)}>{name}</TextLink> : name}</h2>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <Share full={full} className="text-3xl" />
        {advised && (
          <Badge tone={toneOfChance(advised.chanceOfRunningOut, morning.riskThreshold)}>
            Chance of running out {formatChance(advised.chanceOfRunningOut)} with this advice
          </Badge>
        )}
      </div>
      <Gauge full={full} />
      <p className="text-muted">
        {describeLoad(hospital, morning.date)}. {advised?.onOldData && <Badge tone="warn">Old data</Badge>}
      </p>
      {tasks.map((task) => (
        <p key={`${task.kind} ${task.unit}`} className="font-medium">
          <TaskBadge report={task.report} /> {describeUnitAction(task)}
        </p>
      ))}
      {advised && <Diverting sends={advised.sends} nameOf={hospitalNames(morning.hospitals)} />}
      {advised?.shortages.map((shortage) => (
        <p key={shortage.first} className="text-danger">
          {describeLikelyShortage(shortage)}
        </p>
      ))}
    </li>
  );
}

/** Those that are over their beds now come first, and then those likeliest to run out. */
function pressureOn({ census, staffedBeds, advised }: HospitalMorning): number {
  const isOver = census !== null && census.patients > staffedBeds;
  return Number(isOver) + (advised?.chanceOfRunningOut ?? 0);
}

/** Every hospital at a glance, the most pressed first. */
export function HospitalCards(props: Props): ReactNode {
  return (
    <ul aria-label="Hospitals" className="grid grid-cols-[repeat(auto-fill,minmax(min(19rem,100%),1fr))] gap-4">
      {props.morning.hospitals
        .toSorted((a, b) => pressureOn(b) - pressureOn(a))
        .map((hospital) => (
          <HospitalCard key={hospital.code} {...props} hospital={hospital} />
        ))}
    </ul>
  );
}
