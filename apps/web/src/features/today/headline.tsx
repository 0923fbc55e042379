import { daysBetween, formatCount, formatDate, formatDay, formatList, formatNumber } from "@surgeplan/domain";
import type { Today } from "@surgeplan/services/today";
import { Check, Clock } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";

/** In letters. A longer list of names is given as a count. */
const LONGEST_LIST = 80;

export function Freshness({ today: { date, dataTo } }: { today: Today }): ReactNode {
  if (!dataTo) return null;
  const age = daysBetween(dataTo, date);
  if (age <= 1)
    return (
      <Badge tone="good">
        <Check /> Data to {age === 1 ? "yesterday" : formatDay(dataTo)}
      </Badge>
    );
  return (
    <Badge tone={age > 3 ? "danger" : "warn"}>
      <Clock /> Data is {formatCount(age, "day")} old, to {formatDate(dataTo)}
    </Badge>
  );
}

function prospects({ hospitals, date }: Today): string {
  for (const [likelihood, verb] of [
    ["likely", "likely to"],
    ["possible", "could"],
  ] as const) {
    const pressed = hospitals.flatMap(({ name, runsOut }) =>
      runsOut?.likelihood === likelihood ? { name, date: runsOut.date } : [],
    );
    const [soonest] = pressed.map((hospital) => hospital.date).sort();
    if (!soonest) continue;
    const names = formatList(pressed.map(({ name }) => name));
    const who = pressed.length > 1 && names.length > LONGEST_LIST ? formatCount(pressed.length, "hospital") : names;
    const be = likelihood === "likely" ? (pressed.length > 1 ? "are " : "is ") : "";
    const when = soonest === date ? "today" : `on ${formatDay(soonest)}`;
    return `${who} ${be}${verb} run out of beds${pressed.length > 1 ? ", the first" : ""} ${when}.`;
  }
  return hospitals.some(({ ahead }) => ahead.some((day) => day.date >= date))
    ? "No hospital is likely to run out."
    : "";
}

export function Headline({ today }: { today: Today }): ReactNode {
  const counted = today.hospitals.filter(({ latest }) => latest);
  const patients = counted.reduce((total, { latest }) => total + (latest?.census ?? 0), 0);
  const beds = counted.reduce((total, { openBeds }) => total + openBeds, 0);
  return (
    <p className="max-w-4xl text-lg leading-snug 2xl:max-w-none 2xl:text-2xl">
      {counted.length > 0 && `${formatCount(Math.round(patients), "patient")} in ${formatNumber(beds)} open beds. `}
      {prospects(today)}
    </p>
  );
}
