import { type Covariate, QUANTILE_LEVELS } from "@surgeplan/domain";
import { at, clamp, times } from "../math/series.ts";
import { type Model, pooledModel, seriesOf } from "../models/model.ts";
import { type Situation, situationOf } from "../models/situation.ts";
import type { RunOptions } from "../progress.ts";
import { USUAL_STAY } from "../stay/curve.ts";
import { withStays } from "../stay/stays.ts";
import { simulatedSystem } from "../synthetic/systems.ts";
import { TIDE } from "../tuning.ts";
import { covariateViews } from "./covariates.ts";
import { patientsOf, type Track, tracksOf } from "./tracks.ts";
import { type Predictor, train } from "./training.ts";
import { type Batch, batchOf, shapeOf, type Window } from "./windows.ts";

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

/**
 * Each window is also shown upside down. A few months of history hold one rise or one fall, and a network that has
 * seen nothing else learns that as a constant drift, and expects it after the wave has turned.
 */
function trainingWindows(track: Track): Window[] {
  const origins = times(track.logs.length, (day) => day).filter(
    (day) => day >= FIRST_ORIGIN && track.observed(day + 1),
  );
  return origins.flatMap((origin) => [1, -1].map((sign) => ({ track, origin, sign })));
}

/** Many waves of many shapes. On one or two alone, a network learns their dates by heart. */
function syntheticWindows(): Window[] {
  return times(TIDE.synthetic.systems, simulatedSystem).flatMap((history) => {
    const stays = withStays(history, { from: "mean", meanDays: USUAL_STAY.meanDays }).map(({ stay }) => stay);
    const windows = tracksOf(situationOf(history, stays), history.start).flatMap(trainingWindows);
    // Real waves fall more slowly than they rise, and these are many enough to show it.
    return windows.filter(({ sign }) => sign > 0).map((window) => ({ ...window, synthetic: true }));
  });
}

/** They never change, and a backtest trains many times. */
let madeSynthetic: Window[] | undefined;

/** Trains on no real data but `training`. One network forecasts both targets, each from its own past beside the other's. */
export async function trainTide(training: Situation, settings: TideSettings, options: RunOptions): Promise<Model> {
  const { start, days: trainingDays } = training.history;
  const covariates = covariateViews(settings.covariates, start, trainingDays - 1);
  const shape = shapeOf(Math.max(SHORTEST_HORIZON, settings.days), covariates);
  const { steps, batch } = settings.perHospital ? TIDE.perHospital : TIDE.pooled;
  const groupOf = (id: string): string => (settings.perHospital ? id : "");
  const groups = Map.groupBy(tracksOf(training, start).flatMap(trainingWindows), ({ track }) => groupOf(track.id));
  madeSynthetic ??= syntheticWindows();
  const synthetic = madeSynthetic;
  const ownShare = trainingDays ** 2 / (trainingDays ** 2 + TIDE.synthetic.worthDays ** 2);
  const sources = [...groups.values()].map((windows) => (random: () => number): Batch => {
    const drawn = times(batch, () => {
      const from = random() < ownShare ? windows : synthetic;
      return from[Math.floor(random() * from.length)] ?? [];
    }).flat();
    return batchOf(drawn, shape, covariates);
  });
  const trained = await train(sources, { shape, steps, seed: settings.seed }, options);
  const predictors = new Map([...groups.keys()].map((group, g) => [group, trained[g]]));

  /** Past its horizon, the network's last day is held. */
  const quantilesOf = (predictor: Predictor, track: Track, days: number): number[][] => {
    const origin = track.logs.length - 1;
    const outputs = predictor(batchOf([{ track, origin, sign: 1 }], shape, covariates));
    return times(days, (ahead) => {
      const first = Math.min(ahead, shape.horizon - 1) * QUANTILE_LEVELS.length;
      return QUANTILE_LEVELS.map((_, q) => clamp(at(outputs, first + q), -MOST_OUTPUT, MOST_OUTPUT))
        .map((output) => patientsOf(track, origin, ahead, output))
        .sort((a, b) => a - b);
    });
  };

  return (situation, days) => {
    const tracks = Map.groupBy(tracksOf(situation, start), ({ id }) => id);
    return situation.hospitals.flatMap((hospital) => {
      const predictor = predictors.get(groupOf(hospital.id));
      // A hospital that began to report after training has no network of its own.
      if (!predictor) return pooledModel(situation, days).filter((series) => series.hospital === hospital.id);
      const own = new Map(tracks.get(hospital.id)?.map((track) => [track.target, quantilesOf(predictor, track, days)]));
      return seriesOf(hospital, situation, days, (target, ahead) => own.get(target)?.[ahead] ?? []);
    });
  };
}
