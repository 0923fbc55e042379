// Every constant that trades speed against quality. None can make a plan break a rule or a bound untrue.
// `kernel/tuning.ts` has those of the moves. After changing one, raise `ENGINE_VERSION` and compare `npm run bench solver`.
//
// Work is counted in moves of the search. An "effort" is moves for each of a problem's decisions (see `sizeOf`).

/** In decisions. */
export const SIZE = {
  /** Up to here HiGHS can finish. */
  tiny: 400,
  /** Up to here HiGHS does best with the problem whole. Above it some hospital is always short during a cooling. */
  small: 4000,
  /** Above this HiGHS gets no further than its root node in any time that people will wait. */
  wholeMilp: 16_000,
} as const;

/** How a thread divides its budget. Each is a share of what is left when that stage begins. */
export const SHARE = {
  /** The initial solution is only something to show and to start from. */
  initialShortage: 0.08,
  initialCost: 0.05,
  /** For the prices that guide the search. */
  guide: 0.1,
  /** All threads turn from shortage to cost at about the same time, so that none polishes a plan that is then beaten. */
  shortage: 0.4,
  /** A lone thread has every stage to get through. */
  shortageAlone: 0.2,
  searchAlone: 0.5,
  /** A lone cooling leaves a little for the neighbourhood search, which gains most from a hurried one. */
  cooling: 0.9,
  /** The Lagrangian bound is the only one that a large problem may get, so it can have most of the time. */
  lagrangian: 0.7,
  /** Bounds on surge bed-days soon stall, and the search needs the time more. */
  proofOfBedDays: 0.3,
} as const;

export const EFFORT = {
  initialShortage: 160,
  initialCost: 40,
  /** For each hospital-day, since only transfers move. */
  shortage: 3000,
  /** Longer coolings than these are no better than more of them. */
  cooling: 600,
  squeeze: 400,
  neighbourhood: 200,
  /** For all the neighbourhoods between two coolings. */
  neighbourhoods: 1000,
  /** A lone thread stops for the proof after this, since a small problem is by then solved. */
  searchAlone: 1000,
  /** With less than this, a second thread is better left to search than set to branching. */
  assisting: 25_000,
} as const;

/** With so little time that the search is still gaining fast, the proving thread soon joins it. */
export const HURRIED = {
  /** In less than this, HiGHS adds little to the Lagrangian bound of a problem with transfers. */
  seconds: 1.5,
  /** In less than this, HiGHS is still loading when the time is up. */
  secondsToLoadHighs: 0.25,
  /** Enough for a bound within a few per cent of the linear relaxation's. */
  lagrangianShare: 0.12,
} as const;

/** A rough rate, for choosing between methods where time is the limit. The search itself is nearly twice as fast. */
export const MOVES_A_SECOND = 2e6;

/** Coolings differ more by luck than by length, so however short the search, it is split into several if it can be. */
export const RESTARTS = {
  most: 8,
  /** The count times the problem's size is at most this. In a large problem, the hospitals' luck evens out. */
  mostDecisions: 80_000,
  /** A shorter cooling than this loses more than its luck can win. */
  leastEffort: 20,
} as const;

export const SEARCH = {
  /** The search has stalled once this many rounds in a row find nothing. */
  patience: 8,
  /** A reheat skips the hottest fifth of a cooling, and so keeps the plan's broad shape. */
  reheat: 0.8,
  /** No one setting suits every problem, so coolings draw the share of moves that change transfers from this range. */
  transferShare: { usual: 0.6, least: 0.3, range: 0.5 },
  /** Moves at the ends of spells make a short cooling converge. The others find the new shapes that a long search needs. */
  edgeShare: { usual: 0.65, least: 0.1, range: 0.7 },
  /** The price of a missing bed as a cooling begins, in typical bed-days. The lower lets it leave the incumbent's shape. */
  firstPrice: { usual: 2.3, later: 2 },
  /** The first cooling is guided. Some later ones are not, since the best plan can be unlike the relaxation's. */
  guideChance: 0.75,
  /** Likewise, half of them have firm penalties on shortage and half gentle ones. */
  firm: { leastPrice: 0.2, surcharge: 0.5 },
  gentle: { leastPrice: 0.05, surcharge: 0.1 },
  /** A squeeze seldom gains, but finds plans that a plain reheat cannot. */
  squeezeChance: 0.3,
  /** Hospitals that exchange patients have most to gain from being redone together. */
  partnerChance: 0.7,
} as const;

export const ANNEALING = {
  /** From hot to cold, as a share of a typical unit-day's cost. */
  temperature: [0.5, 0.012],
  /** From hot to cold: the share of the time that a tight hospital-day is short, which its penalty adjusts to. */
  timeShort: [0.3, 0.01],
  /** The share of the budget left for driving out the last shortages. */
  settling: 0.04,
  /** However short the cooling, a penalty can grow by this many factors of e. Faster, and the first mend wins, however dear. */
  penaltyRange: 20,
  slowestRise: 0.02,
  /** A plan that is melted must have time to set again, so a short cooling starts cooler. */
  leastHeat: 0.7,
  effortForFullHeat: 400,
} as const;

export const GUIDE = {
  /** Prices from so few rounds of the Lagrangian ascent guide as well as converged ones. */
  rounds: 60,
  /** A transfer's reduced cost counts this many times at first, and not at all after this share of a cooling. */
  weight: 2,
  fadesBy: 0.7,
  /** In typical unit-days. */
  bonus: 0.22,
  /** Where the budget of transfers does not bind. */
  bonusChance: 0.5,
} as const;

export const SHORTAGE_ANNEALING = {
  /** Temperatures, in patient-days of shortage. */
  hot: 0.3,
  cold: 0.0005,
  /** After this share of the budget it only descends. */
  quenchFrom: 0.95,
  /** Moves between looks at the clock. */
  batch: 1000,
} as const;

export const LAGRANGIAN = {
  /** This many come within about 0.1% of the linear relaxation, which is the most that they can prove. */
  rounds: 700,
  /** In the first round and the last, as a share of each multiplier's own size. */
  stepSizes: [0.25, 0.002],
  /** In typical bed-days. Higher multipliers would drown the bound in rounding error. */
  highestMultiplier: 1e4,
} as const;

export const PATHS = {
  /** More rounds, or larger steps, prove no more: the multipliers come to favour paths that the trials do not see. */
  rounds: 300,
  stepSizes: [0.04, 0.002],
  /** With fewer rounds than this, HiGHS proves more in the same time. */
  fewestRounds: 150,
  /** The rest of the budget goes to the proof. */
  ascentShare: 0.6,
  /** A hospital's states grow with its beds. */
  mostBeds: 5000,
  /** The share of units' daily costs that the path pays, knowing only their total beds. The units pay the rest. */
  costShare: 0.7,
  /** In typical units: the gap between points in a trial, in the first proof, and in the finest. */
  gap: { trial: 1 / 12, first: 1 / 5, finest: 1 / 1000 },
  refinement: 3,
  /** In typical units: how far a trial looks to each side, and beyond what change in load the grid's gaps widen. */
  trialReach: 1.1,
  evenGaps: 1.5,
  /** Trials stay near where recent paths went, and are laid out afresh only now and then, as that is dear. */
  roundsALayout: 12,
  nearMemory: 0.03,
  /** How fast each kind of multiplier moves, beside that of a day's beds or load. */
  relativeStep: { sizeOnDay: 0.3, size: 0.1, riseAndFall: 3 },
  /** The linear relaxation's multipliers are spiky, and a path's are not: they start from a mean over these days each way. */
  smoothingDays: 3,
  /** One comparison of two states, in moves. */
  workOfState: 1 / 220,
  /** In moves. It keeps a proof's tables to about 100 MB. */
  mostWorkADay: 6e5,
} as const;

export const BRANCHING = {
  /** A branch starts from its parent's multipliers, so a few gentle rounds are enough. */
  rounds: 50,
  stepSizes: [0.03, 0.004],
  proofRounds: 40,
  /** A split is chosen from this many of the last rounds. */
  roundsSeen: 40,
  /** From further behind HiGHS's bound than this share of the gap, it does not catch up. */
  mostBehind: 0.3,
} as const;

export const MILP = {
  /** Above this HiGHS cannot solve even the relaxation in useful time. */
  mostTransferColumns: 40_000,
  /** The least in which HiGHS gets anywhere with one hospital. */
  leastForHospital: { seconds: 0.15, work: 3e5 },
  /** HiGHS calls back at points that do not depend on the clock. These turn that into moves, for each matrix entry. */
  work: { cutRound: 5, node: 0.3, iteration: 0.03 },
} as const;
