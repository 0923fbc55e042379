import {
  describeLikelyShortage,
  describeLoad,
  describeStandingOrder,
  formatChance,
  hospitalNames,
} from "@surgeplan/domain";
import type { HospitalMorning, Morning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { TaskList } from "./task-list.tsx";

interface Props {
  groupId: string;
  morning: Morning;
  hospital: HospitalMorning;
}

/** A hospital's part of any day's advice, only to read. */
export function AdvisedBrief({ groupId, morning, hospital }: Props): ReactNode {
  const { code, name, tasks, advised } = hospital;
  const nameOf = hospitalNames(morning.hospitals);
  if (!advised) return null;
  const { onOldData, chanceOfRunningOut, shortages, sends, mostToSend } = advised;
  const state = [
    `${describeLoad(hospital, morning.date)}.`,
    onOldData && "This advice rests on old data.",
    `Chance of running out: ${formatChance(chanceOfRunningOut)}.`,
    ...shortages.map(describeLikelyShortage),
  ];
  return (
    <Card title={name} description={state.filter(Boolean).join(" ")} className="break-inside-avoid">
      {tasks.length > 0 ? (
        <TaskList groupId={groupId} hospital={code} tasks={tasks} mayReport={false} />
      ) : (
        <p>No unit changes.</p>
      )}
      {sends.length > 0 && (
        <details>
          <summary className="font-medium">When to divert, at most {mostToSend} in all</summary>
          <ol className="mt-2 grid list-decimal gap-1 pl-5">
            {sends
              .map((order) => describeStandingOrder(order, nameOf))
              .map((text) => (
                <li key={text}>{text}.</li>
              ))}
          </ol>
        </details>
      )}
    </Card>
  );
}
