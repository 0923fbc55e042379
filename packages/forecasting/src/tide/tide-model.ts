import { type Covariate, QUANTILE_LEVELS } from "@surgeplan/domain";
import { middleValue, quantileFunction } from "../math/quantiles.ts";
import { at, clamp, times } from "../math/series.ts";
import { LONGEST_LAG } from "../models/census-flow.ts";
import { flowingFrom, type Model, pooledModel, seriesOf } from "../models/model.ts";
import type { Situation } from "../models/situation.ts";
import type { RunOptions } from "../progress.ts";
import { covariateViews } from "./covariates.ts";
import { type Predictor, train } from "./training.ts";
import { type Batch, batchOf, patientsOf, shapeOf, type Track, tracksOf, type Window } from "./windows.ts";

const EFFORT = { pooled: { steps: 400, batch: 48 }, perHospital: { steps: 150, batch: 24 } };
const SHORTEST_HORIZON = 21;
const FIRST_ORIGIN = 13;
/** An output is a logarithm; past this it is a fault of extrapolation, not a forecast. */
const MOST_OUTPUT = 4;

export interface TideSettings {
  days: number;
  seed: number;
  perHospital: boolean;
  covariates: readonly Covariate[];
}

function trainingWindows(track: Track): Window[] {
  return times(track.admissions.length, (origin) => ({ track, origin })).filter(
    ({ origin }) => origin >= FIRST_ORIGIN && track.observed(origin + 1),
  );
}

/** Trains on `training` alone. The network forecasts admissions; the census follows from them, as in every model. */
export async function trainTide(training: Situation, settings: TideSettings, options: RunOptions): Promise<Model> {
  const covariates = covariateViews(settings.covariates, training.history.start, training.history.days - 1);
  const shape = shapeOf(Math.max(SHORTEST_HORIZON, settings.days) + LONGEST_LAG, covariates);
  const { steps, batch } = settings.perHospital ? EFFORT.perHospital : EFFORT.pooled;
  const groupOf = (id: string): string => (settings.perHospital ? id : "");
  const groups = Map.groupBy(tracksOf(training, training.history.start).flatMap(trainingWindows), ({ track }) =>
    groupOf(track.id),
  );
  const sources = [...groups.values()].map((windows) => (random: () => number): Batch => {
    const drawn = times(batch, () => windows[Math.floor(random() * windows.length)] ?? []).flat();
    return batchOf(drawn, shape, covariates);
  });
  const trained = await train(sources, { shape, steps, seed: settings.seed }, options);
  const predictors = new Map([...groups.keys()].map((group, g) => [group, trained[g]]));

  /** Past its horizon, the network's last week is repeated. */
  const quantilesOf = (predictor: Predictor, window: Window, days: number): number[][] => {
    const outputs = predictor(batchOf([window], shape, covariates));
    return times(days, (ahead) => {
      const day = ahead < shape.horizon ? ahead : shape.horizon - 7 + ((ahead - shape.horizon) % 7);
      return QUANTILE_LEVELS.map((_, q) => at(outputs, day * QUANTILE_LEVELS.length + q))
        .map((output) => patientsOf(window, clamp(output, -MOST_OUTPUT, MOST_OUTPUT)))
        .sort((a, b) => a - b);
    });
  };

  return (situation, days) => {
    const tracks = tracksOf(situation, training.history.start);
    return situation.hospitals.flatMap((hospital, h) => {
      const [predictor, track] = [predictors.get(groupOf(hospital.id)), tracks[h]];
      // A hospital that began to report after training has no network of its own.
      if (!predictor || !track) return pooledModel(situation, days).filter((series) => series.hospital === hospital.id);
      const admissions = quantilesOf(predictor, { track, origin: situation.history.days - 1 }, days + LONGEST_LAG);
      const middle = admissions.map((values) => middleValue(quantileFunction(QUANTILE_LEVELS, values)));
      const flowing = flowingFrom(hospital, situation, middle, days);
      return seriesOf(hospital, situation, days, (target, ahead, spread) =>
        target === "admissions" ? (admissions[ahead] ?? []) : flowing(target, ahead, spread),
      );
    });
  };
}
