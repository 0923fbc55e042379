import type { ForecastTarget } from "@surgeplan/domain";
import type { AdjustedHospital, ByTarget } from "../combined/adjusted.ts";
import { at, isKnown, meanOver, type Series } from "../math/series.ts";
import { LOCAL } from "../tuning.ts";
import { calendarFeatures } from "./calendar-features.ts";
import { censusNoise, steadiness, stillness } from "./noise-features.ts";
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

function trendChanges({ trend }: AdjustedHospital, target: ForecastTarget, scale: Scale): number[] {
  return [1, 2, 4, 7, TREND_DAYS_READ].map(
    (ahead) => (toLog(at(trend[target], ahead - 1), target) - scale.anchor) / scale.unitAt(ahead),
  );
}

/** What the local regression expects, what its peers' and its own days add to that, and how the system reports. */
function localChanges({ local }: AdjustedHospital, { anchor, unitAt }: Scale): number[] {
  const changes = LOCAL.daysAhead.flatMap((ahead, i) => {
    const [usual, amongPeers, alone] = [at(local.usual, i), at(local.amongPeers, i), at(local.alone, i)];
    const unit = Math.exp(anchor) * unitAt(ahead);
    return [(2 * usual) / unit, (5 * (amongPeers - usual)) / unit, (8 * (alone - amongPeers)) / unit];
  });
  return [...changes, ...local.slopes.slice(0, 4).map((slope) => 8 * slope)];
}

function circumstances({ hospital, own, peers }: AdjustedHospital, scales: ByTarget<Scale>): number[] {
  const { admissions, census } = hospital.reported;
  const week = (series: Series): number => meanOver(series, series.length - 7, series.length) + 1;
  return [
    Number(admissions.length === 0),
    Number(census.length === 0),
    census.length - 1 - census.findLastIndex(isKnown),
    Math.max(0, 1 - own.census.length / 42),
    Math.log(Math.max(0.5, hospital.stay.meanDays) / 8),
    hospital.stay.lagDays / 2,
    ...[scales.admissions, scales.census].map(({ volatility, byChance }) => 2 * Math.log(volatility / byChance)),
    Math.log(scales.admissions.volatility / 0.25),
    Math.log(week(own.census) / week(peers.census)) + 1.5,
    Math.log(scales.census.volatility) + scales.census.anchor - 1.5,
  ];
}

/**
 * What the network knows of a hospital. None names a place, a disease or a year. The factors bring each to a spread of
 * about 1, and extremes are compressed.
 */
export function featuresOf(adjusted: AdjustedHospital, scales: ByTarget<Scale>): number[] {
  const series = [adjusted.own, adjusted.peers].flatMap((counts) => [
    ...censusChanges(counts.census, scales.census),
    ...censusCharacter(counts.census, scales.census),
    ...censusNoise(counts.census, scales.census),
    ...admissionChanges(counts.admissions, scales.admissions),
    ...steadiness(counts),
  ]);
  return [
    ...series,
    ...stillness(adjusted.hospital.recent.census),
    ...trendChanges(adjusted, "admissions", scales.admissions),
    ...trendChanges(adjusted, "census", scales.census),
    ...localChanges(adjusted, scales.census),
    ...calendarFeatures(adjusted, scales.census),
    ...circumstances(adjusted, scales),
  ].map((feature) => 2 * Math.asinh(feature / 2) || 0);
}
