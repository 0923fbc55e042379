import type { ForecastTarget } from "@surgeplan/domain";
import { weekdayOf } from "../calendar/holidays.ts";
import type { AdjustedHospital, ByTarget } from "../combined/adjusted.ts";
import { at, isKnown, meanOver, type Series, times } from "../math/series.ts";
import { censusOn } from "../stay/census.ts";
import { LOCAL } from "../tuning.ts";
import { type Scale, toLog, volatilityOf } from "./scale.ts";

/** The trend's forecast is a feature up to this many days ahead. */
export const TREND_DAYS_READ = 14;

/** The logarithm of a series' mean over `days` days that ended `ago` days ago, or over its first if it is too short. */
function levelOf(series: Series, target: ForecastTarget): (days: number, ago?: number) => number {
  return (days, ago = 0) => {
    const last = Math.max(series.length - 1 - ago, Math.min(days, series.length) - 1);
    return toLog(meanOver(series, last - days + 1, last), target);
  };
}

/** How the census has moved, and where it stands among its recent levels. */
function censusChanges(census: Series, { unitAt }: Scale): number[] {
  const level = levelOf(census, "census");
  return [
    ...[1, 2, 3, 5, 7, 10, 14, 21].map((ago) => (level(1) - level(1, ago)) / unitAt(ago)),
    ...[7, 28, 84].map((days) => (level(1) - level(days)) / unitAt(Math.min(days, 28) / 2)),
  ];
}

/** Whether the census wobbles about a level or travels in waves, and how far it is through one. */
function censusCharacter(census: Series, { byChance }: Scale): number[] {
  const logs = census.map((patients) => toLog(patients, "census"));
  const level = levelOf(census, "census");
  const daily = volatilityOf(logs, 1, byChance / 2);
  return [
    4 * Math.log(volatilityOf(logs, 2, byChance / 2) / daily / 1.3),
    2 * Math.log(volatilityOf(logs, 7, byChance) / daily / 2.5),
    Math.log(daily / 0.05),
    (level(7) - 4) / 1.5,
    2 * (Math.max(...logs) - level(1)),
    level(1) - Math.min(...logs),
    4 * (level(3) - level(3, 7)),
    3 * (level(7, 7) - level(7, 14)),
    2 * (level(7, 14) - level(7, 28)),
  ];
}

function admissionChanges(admissions: Series, { volatility }: Scale): number[] {
  const level = levelOf(admissions, "admissions");
  const week = level(7);
  const shortTerm = [level(1), level(1, 1), level(1, 2), level(4)].map((other) => (1.5 * (other - week)) / volatility);
  const longTerm = [level(7, 3), level(7, 7), level(7, 14), level(28), level(84)].map(
    (other) => (week - other) / volatility,
  );
  return [...shortTerm, ...longTerm, 3 * (week - level(7, 7)), (week - 2.5) / 1.5];
}

/** Whether more are coming in than the beds' turnover, and whether the census holds more than admissions explain. */
function flows({ admissions, census }: ByTarget<Series>, { hospital }: AdjustedHospital, scale: Scale): number[] {
  const { stay, meanDays, lagDays } = hospital.stay;
  const last = census.length - 1;
  const beds = at(census, last);
  const inflow = [1, 2, 4, 7].map((days) => {
    const net = meanOver(admissions, last - days + 1, last) - beds / Math.max(0.5, meanDays);
    return net / Math.exp(toLog(beds, "census")) / scale.volatility;
  });
  const earlier = meanOver(admissions, 0, 6);
  const unexplained = (ago: number): number => {
    const explained = censusOn(Math.min(last, last - ago - lagDays), admissions, stay, earlier);
    return toLog(at(census, last - ago), "census") - toLog(explained, "census");
  };
  const now = unexplained(0);
  return [...inflow, now / scale.unitAt(7), ...[1, 3, 7].map((ago) => (now - unexplained(ago)) / scale.unitAt(ago))];
}

function trendChanges({ trend }: AdjustedHospital, target: ForecastTarget, scale: Scale): number[] {
  return [1, 2, 4, 7, TREND_DAYS_READ].map(
    (ahead) => (toLog(at(trend[target], ahead - 1), target) - scale.anchor) / scale.unitAt(ahead),
  );
}

function localChanges({ local }: AdjustedHospital, { anchor, unitAt }: Scale): number[] {
  return LOCAL.daysAhead.map((ahead, i) => (2 * (toLog(at(local, i), "census") - anchor)) / unitAt(ahead));
}

function circumstances({ hospital, own, today }: AdjustedHospital, scales: ByTarget<Scale>): number[] {
  const { admissions, census } = hospital.reported;
  return [
    ...times(7, (weekday) => Number(weekdayOf(today) === weekday)),
    Number(admissions.length === 0),
    Number(census.length === 0),
    census.length - 1 - census.findLastIndex(isKnown),
    Math.max(0, 1 - own.census.length / 42),
    Math.log(Math.max(0.5, hospital.stay.meanDays) / 8),
    hospital.stay.lagDays / 2,
    ...[scales.admissions, scales.census].map(({ volatility, byChance }) => 2 * Math.log(volatility / byChance)),
    Math.log(scales.admissions.volatility / 0.25),
  ];
}

/** What the network knows of a hospital. None names a place, a disease or a date. Extremes are compressed. */
export function featuresOf(adjusted: AdjustedHospital, scales: ByTarget<Scale>): number[] {
  const series = [adjusted.own, adjusted.peers].flatMap((counts) => [
    ...censusChanges(counts.census, scales.census),
    ...censusCharacter(counts.census, scales.census),
    ...admissionChanges(counts.admissions, scales.admissions),
    ...flows(counts, adjusted, scales.census),
  ]);
  return [
    ...series,
    ...trendChanges(adjusted, "admissions", scales.admissions),
    ...trendChanges(adjusted, "census", scales.census),
    ...localChanges(adjusted, scales.census),
    ...circumstances(adjusted, scales),
  ].map((feature) => 2 * Math.asinh(feature / 2) || 0);
}
