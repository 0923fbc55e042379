import {
  addDays,
  formatCount,
  formatDate,
  formatDates,
  formatDay,
  formatList,
  formatNumber,
  formatPercent,
} from "@surgeplan/domain";
import type { Advice, HospitalAdvice, Shortage, StandingOrder, UnitActionKind } from "@surgeplan/planning";
import { section, table } from "../layout.ts";

const VERBS: Record<UnitActionKind, string> = {
  beginPreparing: "Begin preparing",
  stopPreparing: "Stop preparing",
  open: "Open",
  standDown: "Stand down",
};

function chance(share: number): string {
  if (share < 0.01) return "under 1%";
  return share > 0.99 ? "over 99%" : formatPercent(share);
}

function describeOrder({ to, patients, above, below, reason }: StandingOrder): string {
  const arrivals = formatCount(patients, "arrival");
  return `Above ${formatCount(above, "patient")}, send up to ${arrivals} to ${to} while ${to} is below ${below}. ${reason}`;
}

function describeLikely({ likelyActions }: HospitalAdvice): string[] {
  return [...Map.groupBy(likelyActions, ({ date }) => date)].map(([date, actions]) => {
    const byKind = [...Map.groupBy(actions, ({ kind }) => kind)];
    const parts = byKind.map(
      ([kind, same]) => `${VERBS[kind].toLowerCase()} ${formatList(same.map(({ unit }) => unit))}`,
    );
    return `    ${formatDay(date)}: ${parts.join("; ")}`;
  });
}

function describeHospital(advice: HospitalAdvice, orders: StandingOrder[]): string[] {
  const { hospital, actions, units, mostToSend } = advice;
  const acted = new Set(actions.map(({ unit }) => unit));
  const going = units.filter(({ unit, status }) => status === "preparing" && !acted.has(unit)).map(({ unit }) => unit);
  const today = [
    ...actions.map(({ kind, unit, beds, reason }) => `${VERBS[kind]} ${unit} (${formatCount(beds, "bed")}). ${reason}`),
    ...(going.length > 0 ? [`Keep preparing ${formatList(going)}.`] : []),
  ];
  const diverting = orders.length > 1 ? [`Try these in turn, and send at most ${mostToSend} in all:`] : [];
  const likely = describeLikely(advice);
  return section(hospital, [
    ...(today.length > 0 ? today : ["Leave the units as they are."]).map((line) => `  ${line}`),
    ...diverting.map((line) => `  ${line}`),
    ...orders.map((order) => `${orders.length > 1 ? "    " : "  "}${describeOrder(order)}`),
    ...(likely.length > 0 ? ["  Likely next, if demand follows the forecast:", ...likely] : []),
  ]);
}

function describeShortage({ hospital, first, last, mostPatients, patientDays }: Shortage): string {
  const most = formatCount(Math.round(mostPatients), "patient");
  return `  ${hospital}, ${formatDates(first, last)}: up to ${most} without a bed, ${formatCount(Math.round(patientDays), "patient-day")} in all.`;
}

function summary({ date, hospitals }: Advice): string[] {
  const header = [
    "Hospital",
    "Patients",
    "Beds today",
    `On ${formatDay(addDays(date, 7))} (9 times in 10)`,
    "Chance of running out this week",
  ];
  const rows = hospitals.map(({ hospital, latest, beds, outlook, chanceOfRunningOut }) => {
    const week = outlook[7]?.census;
    const range = week && `${formatNumber(week.middle)} (${formatNumber(week.low)} to ${formatNumber(week.high)})`;
    return [
      hospital,
      latest ? formatNumber(latest.census) : "",
      formatNumber(beds),
      range ?? "",
      chance(chanceOfRunningOut),
    ];
  });
  return table([header, ...rows]);
}

export function describeAdvice(advice: Advice): string[] {
  const { date, hospitals, orders, shortages, assumptions, transfersLeft } = advice;
  const ordersOf = Map.groupBy(orders, ({ from }) => from);
  const left = transfersLeft === null ? [] : [`The limit allows ${formatCount(transfersLeft, "more transfer")}.`];
  return [
    `Advice for ${formatDate(date)}`,
    ...summary(advice),
    ...section("No choice avoids these shortages:", shortages.map(describeShortage)),
    ...hospitals.flatMap((hospital) => describeHospital(hospital, ordersOf.get(hospital.hospital) ?? [])),
    "",
    ...left,
    ...assumptions,
  ];
}
