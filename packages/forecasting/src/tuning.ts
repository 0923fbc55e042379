// Every constant that was chosen by its effect on forecasts, with its reason. docs/forecasting.md says on what data.
// Memories are in days. After changing one that the learned model reads, refit it with scripts/fit.ts.

/** How much history a forecast reads, so that ten years cost no more than one. */
export const WINDOW = {
  /** Six months to fit stays on, and two before them to fill the beds. */
  days: 240,
  /** Twelve weeks: enough to see a weekly pattern, and no more than one wave. */
  recentDays: 84,
  /** A series with no report for this long is not forecast. */
  silentDays: 14,
  /** A history that ends longer than this before the forecast date is refused. */
  stalestDays: 7,
};

/** Fitting stays is the dearest step, and a few days change them little. */
export const STAY_REFIT = { dailyUntilDays: 28, everyDays: 7, hindcastEveryDays: 28 };

/** How sure each check must be before it calls a report faulty. Standard errors are on the square-root scale. */
export const REPORTS = {
  /** The host's census leaps by the other's within this share, and by this many of its usual daily changes. */
  merger: { fewestPatients: 10, tolerance: 0.3, usualChanges: 5 },
  /** A total has reached at least `daysReached` typical rises, and no true day is `mostRise` times a typical one. */
  runningTotal: { fewestRises: 5, fewestRisesAlone: 12, daysReached: 5, mostRise: 8 },
  /** A window of eight hospitals holds some thousands of days on which counts could repeat by chance. */
  repeated: {
    chance: 2e-6,
    /** Fewer patients than this can really all stay for weeks. */
    fewestPatients: 5,
  },
  /** A hospital that admits fewer than `fewestForFalseZero` a day has true days of 0. */
  catchUp: { standardErrors: 3.5, longestDays: 7, fewestForFalseZero: 5 },
  /** Publishers' floors run from 3 to 11. A longer run of blanks at the end is a hospital that has stopped reporting. */
  suppressed: {
    limits: { least: 3, most: 11 },
    fewestBlanks: 3,
    chance: 0.001,
    longestDays: 10,
    /** With this many days of 1, a day of 0 would have come too, unless the week averages more than the second. */
    fewestOnes: 10,
    busiestWithZeros: 6,
  },
  /** Transfers alone can raise a census a little, and a few missing patients cannot be seen in it. */
  falseZeros: { fewestRises: 4, fewestPatients: 15, fewestMissing: 30 },
  late: {
    longestDays: 5,
    /** A hospital needs little evidence of its own once the whole system is seen to be late. */
    standardErrors: { system: 3.8, alone: 4.3, member: 0.5 },
    extraWithoutCensus: 1.5,
    /** Even a large system's true admissions stray by about this share from what its last week suggests. */
    levelError: 0.06,
    nearlyAsStrong: 0.8,
    mostLastShare: 0.55,
    /** A true fall in admissions takes nearly as many from the beds. */
    mostBorneOut: 0.5,
  },
  /** A day is final after a week. One correction is no habit, and a count that is 90% complete misleads nobody. */
  fillIn: { learnedFromDays: 42, settledAfterDays: 7, fewestDays: 4, mostShare: 0.9 },
  /** An older spike no longer moves a forecast, so it is left out without a warning. */
  oddCensusToldDays: 14,
};

export const CALENDAR = {
  /** Fewer days than these show no weekly pattern. */
  fewestDays: 14,
  /** A hospital's pattern must stand out from noise by this factor before it departs from its peers'. */
  evidenceForOwnPattern: 1.5,
  /** Twice what admissions need over twelve weeks, and five times over three. A false pattern costs most at short range. */
  evidenceForCensusPattern: { least: 1.2, doubledAtDays: 65 },
  /** A week shows no pattern if it is `leap` times the one beside it, or `quieter` times less than the latest. */
  incomparable: { leap: 3, quieter: 8, cushion: 2 },
  /** A weekday with less than this share of an average day's admissions is a day on which the hospital is shut. */
  shutBelow: 0.3,
  /** Patients stay overnight, so no weekday takes more than this factor from the census or adds more to it. */
  mostCensusFactor: 2,
  /** A census that swings this much within a week is managed around working days, and so dips at Christmas too. */
  managedWeeklySwing: 0.025,
  /** Epidemic patients cannot be put off as planned ones can, and show about this share of the dip. */
  epidemicShareOfDip: 0.35,
  /** A system whose weekly census has stayed within this range, as a logarithm, is not in an epidemic. */
  steadyRange: 0.15,
  /** Winter epidemics turn within about `turnDays` of Christmas, whose pull on them fades over `fadeDays`. */
  winter: { turnDays: 7, fadeDays: 70 },
};

/** When a hospital is taken not to move with its neighbours. */
export const PEERS = {
  /** The last week is compared with this many days before it. */
  earlierDays: 21,
  /** How far the growth of true peers differs, as a logarithm, beyond chance. */
  usualDifference: 0.22,
  standardErrors: 3,
};

/** Abrupt changes in true demand, which no trend describes. */
export const BREAKS = {
  /** Waves take over a week to triple, so a change by this factor within days is an opening or a closure. */
  factor: 3,
  /** Of the hospital's own noise from day to day, which is seldom chance alone. */
  standardErrors: 6,
  /** A rise that lasts this long is a new level; a shorter one is an influx. */
  shortestStepDays: 3,
  /** By then the new level is most of what the models read. */
  rememberedDays: 21,
  /** An influx is believed when the census rose by this share of it. */
  shareInBeds: 0.4,
};

/** The regression on a system's own recent days. Both sizes are in units of a day's noise. */
export const LOCAL = {
  daysAhead: [1, 2, 4],
  /** What a system starts from: one regression over all the public data, rounded. In the order of the predictors. */
  usualSlopes: [0.2, 0.2, -0.1, -0.05, 0.05, 0.1, 0.1, 0.15, 0.1, 0.2],
  /** A system's slopes, and then a hospital's, are half their own after about this many hospital-days. */
  ridgePenalty: 100,
  largestRow: 5,
  memories: { short: 1.5, long: 5.5, rows: 60 },
};

export const LEARNED = {
  /** Added before taking logarithms, so that one patient more or less in a small unit is not a doubling. */
  cushion: { admissions: 2, census: 4 },
  /** A series' volatility is its own over about this memory, leaning on pure chance as if on this many days. */
  volatility: { memory: 21, priorDays: 3 },
  /** A census strays as this power of the days ahead: faster than a random walk, since trends last. */
  censusSpreadPower: 0.65,
  /** A weekly rhythm is read from the last weeks, and leans on having none as if on `priorWeeks` more. */
  rhythm: { weeks: 8, memoryWeeks: 4, priorWeeks: 0.5 },
  /** Tails are heavier than a normal's by this much. */
  tail: 0.045,
};

export const COMBINATION = {
  /** Before there is any record. */
  priorWeights: { learned: 0.75, trend: 0.2, level: 0.05, season: 0.03 },
  /** The level member closes this share of its distance from the mean of `levelDays` each day. */
  reversion: 0.1,
  levelDays: 21,
  /** Patients added to last year's counts, so that chance in a quiet season is not repeated. */
  seasonCushion: 10,
  /** A member's weight goes as its recent error to the power of minus this: 10% more error about halves it. */
  sharpness: 6,
  /** Older errors fade with this memory, and a record gets half of its say from this many earlier forecasts. */
  memory: 28,
  halfWeightForecasts: 5,
  /** In a wave, the trend's share in the bands' width grows to this. The learned ones are too sure of when it turns. */
  trendInBands: { share: 0.4, byDay: 13 },
  /** The bands are learned from far more errors than a system's own record holds, so that record moves them less. */
  calibration: {
    /** Errors further ahead overlap more: each day adds this to `CALIBRATION.halfWeight.days`. */
    daysPerDayAhead: 5,
    /** In standard errors. After weeks of zeros a unit's first patients miss by dozens, and foretell no more of that. */
    mostCorrection: 2,
  },
};

/** The regression of a patient group's next week on another group's last. */
export const OTHER_GROUPS = {
  /** Patients added to each total, so that chance in a small group is not taken for growth. */
  cushion: 5,
  /** A week's growth is never known better than this, however many patients there are. */
  leastVariance: 0.005,
  ridgePenalty: 100,
  /** The learned model has seen the rest of that news in the group's own counts. */
  share: 0.7,
  lastsDays: 14,
  mostDaysBehind: 2,
  /** Another group is not believed when it changes this many times faster than it ever had three weeks ago. */
  beyondSeen: { factor: 1.5, daysAgo: 21 },
  /** The most that it can add to a week's growth or take from it, as a logarithm. */
  mostLead: 0.2,
};

export const POOLED = {
  /** The share by which growth fades each day. Rises have ended sooner than declines. */
  damping: { rise: 0.1, decline: 0.04 },
  levelMemory: 2.6,
  /** For a hospital that admits 10 a day; smaller ones need longer. */
  shareMemory: 5.5,
  /** The census steadies a hospital's share, since it sums a whole stay of admissions. */
  weightOfCensusShare: 0.15,
};

export const TREND = {
  /** Days further back than this play no part in a trend. */
  days: 42,
  /** A day's growth: doubling in under four days has never lasted. */
  fastestGrowth: 0.2,
  admissions: { weight: 1.05, memory: 5.5, ridgePenalty: 80 },
  census: { weight: 0.55, memory: 2, ridgePenalty: 30 },
  /** Waves turn: growth that has already lasted for weeks counts against more of the same. */
  lasting: { weight: -1.1, memory: 50, ridgePenalty: 80 },
};

export const FLOW = {
  /** New patients fill beds at up to this factor more or less than the fitted stay says. */
  mostDrift: 2,
  /** Patients added to both sides of the drift, so that chance in a small ward is not taken for a change. */
  steadyingPatients: 50,
};

/** The bands of models that do not learn their own. */
export const BANDS = {
  admissions: { noise: 1, drift: 0.09, driftPerDay: 0.029, delayDays: 0, widerWithGrowth: 2, tail: 0.05 },
  /** An error in admissions takes some days to build up in the beds. */
  census: { noise: 1.4, drift: 0, driftPerDay: 0.03, delayDays: 6, widerWithGrowth: 5, tail: 0.065 },
  /** Errors grow ever more slowly: at this many days ahead, by half of what the first days would suggest. */
  saturationDays: 60,
  /** A hospital's noise is measured over these days. */
  noiseDays: 56,
};

export const TIDE = {
  /** Training runs while the user waits, so it is short. */
  pooled: { steps: 400, batch: 48 },
  perHospital: { steps: 150, batch: 24 },
  /** Synthetic systems fill out each batch. A history of `worthDays` days gets half of it, and a longer one most. */
  synthetic: { systems: 60, worthDays: 300 },
  learningRate: 0.003,
  /** Strong, since one system's history holds few waves. */
  weightDecay: 2,
  /** A network never sees the latest four to eight weeks in training: they calibrate its bands. */
  heldOutDays: 28,
  retrainEveryDays: 28,
  /** In the ensemble, before there is any record. */
  priorWeight: 0.3,
};

export const PATHS = {
  /** The share of the error in the trend that all hospitals have in common. */
  sharedTrend: 0.6,
  /** Variance over mean of the chance in a day's count. Some of the error is always in the trend. */
  dispersion: 1.2,
  mostChance: 0.85,
  /** Draws stay within the range that a forecast's quantiles can speak for. */
  mostScore: 3,
};

export const CALIBRATION = {
  /** Each horizon is corrected by its latest errors, from this many days of forecasts. */
  days: 56,
  /** Not 7, so that every weekday is tested. */
  everyDays: 3,
  /** Hindcasts are most of a forecast's work, and old ones say least. A multiple, so that later forecasts reuse them. */
  older: { thanDays: 28, everyDays: 6 },
  /**
   * Errors of one day, and of one week, go together, so a short record says less than its count suggests. A correction
   * gets half of its weight from this many days of earlier forecasts, and half from this many errors.
   */
  halfWeight: { days: 15, errors: 40 },
};
