import type { Covariate, ForecastTarget, IsoDate } from "@surgeplan/domain";
import { lastDate } from "../history/history.ts";
import { isKnown } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import { SILENT_DAYS, type Situation } from "../models/situation.ts";
import type { AsReported } from "../reports/schema.ts";
import { stayWarnings } from "../stay/stays.ts";
import { named } from "../wording.ts";
import { withRegionsShared } from "./regional.ts";
import { MODELS, type ModelName } from "./schema.ts";

const FEW_EARLIER_FORECASTS = 8;
/** A network that has not seen waves rise and fall expects more of whatever it has seen. */
const SOUND_TRAINING_DAYS = 365;

function reportingWarnings({ history, hospitals }: Situation, target: ForecastTarget): string[] {
  const reporting = hospitals.filter(({ reported }) => reported[target].length > 0);
  const silent = history.hospitals
    .map(({ id }) => id)
    .filter((id) => !reporting.some((hospital) => hospital.id === id));
  const behind = reporting.filter(({ reported }) => !isKnown(reported[target].at(-1) ?? 0)).map(({ id }) => id);
  const warnings: string[] = [];
  if (silent.length > 0) {
    warnings.push(`No forecast of ${target} for ${named(silent)}: none was reported in the last ${SILENT_DAYS} days.`);
  }
  if (behind.length > 0) {
    warnings.push(
      `No usable ${target} on ${lastDate(history)} for ${named(behind)}; the forecast starts from earlier days.`,
    );
  }
  return warnings;
}

export function forecastWarnings(made: {
  /** Of the reports that were mended. */
  faults: readonly string[];
  asReported: AsReported;
  situation: Situation;
  asOf: IsoDate;
  calibratedOn: number;
  model: ModelName;
  covariates: readonly Covariate[];
  historyDays: number;
  /** For a model that is trained on this history. */
  trainedUntil: IsoDate | undefined;
}): string[] {
  const { situation, asOf, model, trainedUntil = asOf } = made;
  const covariates = withRegionsShared(made.covariates, situation.history);
  const warnings = [...made.faults, ...TARGETS.flatMap((target) => reportingWarnings(situation, target))];
  if (made.asReported.length > 0) {
    const hospitals = made.asReported === "all" ? "all hospitals" : named(made.asReported);
    warnings.push(`As asked, the counts of ${hospitals} are used as reported, without looking for faults.`);
  }
  const last = lastDate(situation.history);
  if (last < asOf)
    warnings.push(`The last usable report is from ${last}, so the forecast looks further ahead than its dates say.`);
  if (made.calibratedOn < FEW_EARLIER_FORECASTS) {
    warnings.push(
      "The history is too short to test the bands well, so their width rests mostly on other health systems' errors.",
    );
  }
  if (made.trainedUntil && made.historyDays < SOUND_TRAINING_DAYS) {
    warnings.push(
      "With under a year of history, TiDE has often done worse than no change. Backtest it, or use the combined model.",
    );
  }
  if (covariates.length > 0 && !MODELS[model].usesCovariates) {
    warnings.push(`The ${model} model does not use covariates; tide and ensemble do.`);
  }
  const unlearnt = [...Map.groupBy(covariates, ({ name }) => name)]
    .filter(([, parts]) => parts.every(({ points }) => points.every(({ published }) => published > trainedUntil)))
    .map(([name]) => name);
  if (unlearnt.length > 0 && MODELS[model].usesCovariates) {
    warnings.push(
      `${named(unlearnt)} had not been published by ${trainedUntil}, when training ends, and is not used. Add its earlier values.`,
    );
  }
  const strangers = covariates.flatMap(({ hospital }) =>
    hospital === null || situation.history.hospitals.some(({ id }) => id === hospital) ? [] : [hospital],
  );
  if (strangers.length > 0) {
    warnings.push(`Covariates for ${named([...new Set(strangers)])} are not used: the history has no such hospital.`);
  }
  return [...warnings, ...stayWarnings(situation.hospitals.map(({ stay }) => stay))];
}
