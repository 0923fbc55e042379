import { type ForecastTarget, QUANTILE_LEVELS } from "@surgeplan/domain";
import { probit } from "simple-statistics";
import { waviness } from "../calendar/calendar.ts";
import type { History } from "../history/history.ts";
import { TREND_DAYS_READ } from "../learned/features.ts";
import type { Fit } from "../learned/fit-schema.ts";
import { heavyTailed, learnedBands, type SplitBand } from "../learned/learned-model.ts";
import { networkOf } from "../learned/network.ts";
import { fromLog, toLog } from "../learned/scale.ts";
import { at, meanOver, type Series, times, total } from "../math/series.ts";
import { type Member, type Model, TARGETS, type UncalibratedSeries } from "../models/model.ts";
import type { Situation } from "../models/situation.ts";
import { patientsAt, type Spread, spreadOf, standardised } from "../models/spread.ts";
import { COMBINATION, LEARNED } from "../tuning.ts";
import { type AdjustedHospital, adjustedHospitals, type CalendarSettings } from "./adjusted.ts";
import { leadOfOtherGroups } from "./other-groups.ts";

const DEVIATIONS = QUANTILE_LEVELS.map((level) => heavyTailed(probit(level)));

function levelNow(series: Series, target: ForecastTarget): number {
  const last = series.length - 1;
  return target === "census" ? at(series, last) : meanOver(series, last - 6, last);
}

/** The member that sees no waves: from where the series stands, back towards its recent mean. */
function returningToLevel(series: Series, target: ForecastTarget, days: number): number[] {
  const last = series.length - 1;
  const now = levelNow(series, target);
  const level = meanOver(series, last + 1 - COMBINATION.levelDays, last);
  return times(days, (ahead) => level + (now - level) * (1 - COMBINATION.reversion) ** (ahead + 1));
}

/** The members' weighted mean on one day, as a logarithm. */
export function combinedLog(members: readonly Member[], ahead: number, target: ForecastTarget): number {
  const weighted = members.map(({ weight, medians }) => weight * toLog(at(medians, ahead), target));
  return total(weighted) / total(members.map(({ weight }) => weight));
}

/** A band with its two standard deviations moved by `share` of the way to those of `spread`. */
function leaning(
  { median, below, above }: SplitBand,
  spread: Spread,
  share: number,
  target: ForecastTarget,
): SplitBand {
  const centre = standardised(fromLog(median, target), spread);
  const width = (side: number): number => side * (toLog(patientsAt(centre + side, spread), target) - median);
  return { median, below: below + share * (width(-1) - below), above: above + share * (width(1) - above) };
}

function seriesOf(
  adjusted: AdjustedHospital,
  target: ForecastTarget,
  bands: SplitBand[],
  situation: Situation,
): UncalibratedSeries {
  const { hospital, own, peers, trend, broken, calendar, influx } = adjusted;
  const lastYear = situation.lastYear[target];
  const restored = (patients: number, ahead: number): number =>
    patients * at(calendar[target], ahead) + (target === "census" ? at(influx, ahead) : 0);
  const { priorWeights, trendInBands } = COMBINATION;
  const learned = bands.map(({ median }) => fromLog(median, target));
  const level = returningToLevel(own[target], target, bands.length);
  const now = levelNow(own[target], target);
  const season = level.map((patients, ahead) => now * at(lastYear, ahead) || patients);
  const members = [
    { name: "learned", weight: broken ? 0 : priorWeights.learned, medians: learned },
    { name: "trend", weight: priorWeights.trend, medians: trend[target].slice(0, bands.length) },
    { name: "level", weight: broken ? 0 : priorWeights.level, medians: level },
    { name: "season", weight: broken || lastYear.length === 0 ? 0 : priorWeights.season, medians: season },
  ];
  const trendSpread = spreadOf(hospital, situation, target);
  const inWave = waviness(peers.census);
  const days = bands.map((band, ahead) => {
    const median = combinedLog(members, ahead, target);
    const trendShare = inWave * trendInBands.share * Math.min(1, ahead / trendInBands.byDay);
    const { below, above } = leaning({ ...band, median }, trendSpread(ahead), trendShare, target);
    const quantiles = DEVIATIONS.map((z) => restored(fromLog(median + z * (z < 0 ? below : above), target), ahead));
    // The same spread, in the terms in which calibration measures misses.
    const drift = (below + above) / 2;
    return { quantiles, spread: { drift, noise: 4 * LEARNED.cushion[target] * drift ** 2 } };
  });
  return {
    hospital: hospital.id,
    target,
    days,
    members: members.map((member) => ({ ...member, medians: member.medians.map(restored) })),
  };
}

export interface Surroundings extends Omit<CalendarSettings, "christmasDip"> {
  otherGroups: readonly History[];
}

/** A weighted mean of four models that fail differently, in bands that are mostly the learned one's. */
export function combinedModel(fit: Fit, { otherGroups, ...calendar }: Surroundings): Model {
  const { christmasDip } = fit;
  const network = networkOf(fit.network);
  return (situation, days) => {
    const lead = leadOfOtherGroups(situation.history, otherGroups, days);
    const led = (band: SplitBand, ahead: number): SplitBand => ({ ...band, median: band.median + at(lead, ahead) });
    const hospitals = adjustedHospitals(situation, Math.max(days, TREND_DAYS_READ), { ...calendar, christmasDip });
    return hospitals.flatMap((adjusted) => {
      const bands = learnedBands(network, adjusted, days);
      const reported = TARGETS.filter((target) => adjusted.hospital.reported[target].length > 0);
      return reported.map((target) => seriesOf(adjusted, target, bands[target].map(led), situation));
    });
  };
}
