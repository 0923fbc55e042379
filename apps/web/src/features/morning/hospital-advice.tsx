import { describeLikelyShortage, formatChance, formatDay } from "@surgeplan/domain";
import type { AdvisedHospital, HospitalMorning, Morning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { DivertCard } from "./divert-card.tsx";
import { TaskList } from "./task-list.tsx";
import { toneOfChance } from "./wording.ts";

interface Props {
  groupId: string;
  morning: Morning;
  hospital: HospitalMorning;
  advised: AdvisedHospital;
  mayReport: boolean;
}

export function HospitalAdvice({ groupId, morning, hospital, advised, mayReport }: Props): ReactNode {
  const { code, tasks } = hospital;
  const { chanceOfRunningOut: chance, shortages, onOldData, latest, sends, likelySenders, mostToSend } = advised;
  const hospitals = morning.hospitals.map(({ code, name }) => ({ code, name }));
  return (
    <>
      {onOldData && (
        <Notice tone="warn">
          This advice rests on old data{latest && `: the last count is from ${formatDay(latest.date)}`}.
        </Notice>
      )}
      <Card
        title="To do today"
        description={
          tasks.length === 0 &&
          `Keep your units as they are${sends.some(({ applies }) => applies) ? ", and divert as below" : ""}.`
        }
      >
        {tasks.length > 0 && <TaskList groupId={groupId} hospital={code} tasks={tasks} mayReport={mayReport} />}
      </Card>
      <Notice tone={toneOfChance(chance, morning.riskThreshold)}>
        <span className="font-medium">Chance of running out of beds: {formatChance(chance)}</span>, on the worst of the
        next seven days, if the advice is followed. {shortages.map(describeLikelyShortage).join(" ")}
      </Notice>
      <DivertCard from={code} {...{ groupId, latest, sends, likelySenders, mostToSend, hospitals, mayReport }} />
    </>
  );
}
