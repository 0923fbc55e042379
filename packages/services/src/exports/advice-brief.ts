import {
  describeLikelyShortage,
  describeLoad,
  describeStandingOrder,
  describeUnitAction,
  formatChance,
  formatDate,
  formatDay,
  formatList,
  hospitalNames,
  UNIT_ACTION_VERBS,
} from "@surgeplan/domain";
import type { Section } from "@surgeplan/reports";
import type { Morning } from "../mornings/get-morning.ts";
import type { AdvisedHospital, HospitalMorning, Task } from "../mornings/hospital-morning.ts";

const DAYS_AHEAD = 3;

function describeOutcome({ report }: Task): string {
  if (!report) return "☐";
  return report.done ? "Done" : `Cannot be done: ${report.reason}`;
}

function daysAhead({ outlook, likelyActions }: AdvisedHospital): Section {
  const rows = outlook.slice(0, 1 + DAYS_AHEAD).map(({ date, census, nurses }) => [
    formatDay(date),
    Math.round(census.middle),
    nurses && `${nurses.expected.day} and ${nurses.expected.night}`,
    likelyActions
      .filter((action) => action.date === date)
      .map(({ kind, unit }) => `${UNIT_ACTION_VERBS[kind]} ${unit}`)
      .join("; "),
  ]);
  const columns = ["Day", "Patients expected", "Nurses by day and night", "Likely to be asked"];
  return { heading: "The days ahead", table: { columns, rows } };
}

/** One hospital's page of the daily brief, under an authority. */
export function adviceBriefOf(hospital: HospitalMorning, { date, hospitals }: Morning): Section[] {
  const { name, tasks, advised } = hospital;
  const load = `${describeLoad(hospital, date)}.`;
  if (!advised) return [{ heading: name, lines: [load, "The advice does not cover this hospital."] }];
  const { onOldData, chanceOfRunningOut, shortages, sends, mostToSend, likelySenders } = advised;
  const nameOf = hospitalNames(hospitals);
  const state = [
    load,
    ...(onOldData ? ["This advice rests on old data."] : []),
    `If it is followed, the chance of running out of beds on the worst of the next seven days is ${formatChance(chanceOfRunningOut)}.`,
    ...shortages.map(describeLikelyShortage),
  ];
  const diverting = [
    sends.length > 0 ? `Try these in order, for at most ${mostToSend} in all.` : "No diverting is advised.",
    ...sends.map((order, index) => `${index + 1}. ${describeStandingOrder(order, nameOf)}.`),
    ...(likelySenders.length > 0 ? [`${formatList(likelySenders.map(nameOf))} may ask you to take arrivals.`] : []),
  ];
  return [
    { heading: name, lines: state },
    {
      heading: `On ${formatDate(date)}`,
      lines: tasks.length > 0 ? [] : ["Keep your units as they are."],
      table: {
        columns: ["What to do", "Why", "Done?"],
        rows: tasks.map((task) => [describeUnitAction(task), task.reason, describeOutcome(task)]),
      },
    },
    { heading: "When to divert", lines: diverting },
    daysAhead(advised),
  ];
}
