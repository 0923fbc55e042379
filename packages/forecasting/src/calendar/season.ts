import { mean } from "simple-statistics";
import { CALENDAR } from "../tuning.ts";
import { christmasNear } from "./holidays.ts";

const YEAR_DAYS = 365.25;
const TROPIC_OF_CANCER = 23.4;

export interface Located {
  latitude: number;
}

/** The fit knows only the northern winter. A system that does not say where it is is taken to have one. */
export function hasNorthernWinter(places: readonly Located[]): boolean {
  return places.length === 0 || mean(places.map(({ latitude }) => latitude)) > TROPIC_OF_CANCER;
}

/**
 * Where a day stands in the northern year. The first two figures go once round a circle. The third builds through the
 * autumn and swings over at Christmas, when schools shut and winter epidemics most often turn.
 */
export type TimeOfYear = readonly [cosine: number, sine: number, beforeChristmas: number];

/** The mean of all days: for places whose epidemics do not follow the northern winter. */
export const ANY_TIME_OF_YEAR: TimeOfYear = [0, 0, 0];

export function timeOfYear(day: number): TimeOfYear {
  const untilChristmas = christmasNear(day) - day;
  const angle = (2 * Math.PI * untilChristmas) / YEAR_DAYS;
  const { turnDays, fadeDays } = CALENDAR.winter;
  const nearness = Math.exp(-0.5 * (untilChristmas / fadeDays) ** 2);
  return [Math.cos(angle), Math.sin(angle), 2 * Math.tanh(untilChristmas / turnDays) * nearness];
}
