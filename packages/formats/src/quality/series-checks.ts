import { formatCount } from "@surgeplan/domain";

/** One reported figure. A series is a hospital's figures for one measure, in order of day. */
export interface Point {
  day: number;
  value: number;
}

export interface Finding {
  kind: "gap" | "spike" | "false-zero" | "running-total" | "above-beds" | "stale";
  from: number;
  to: number;
  /** Goes on from "The census…". */
  text: string;
}

/** Figures further apart than this say nothing about each other. */
const NEIGHBOUR_DAYS = 3;
const LONGEST_FALSE_ZERO = 14;
const FAR_ABOVE_BEDS = 1.5;
const SHORTEST_RUNNING_TOTAL = 6;

/** The longest stretches of points that pass the test, as index ranges. */
function stretches(points: Point[], test: (point: Point, at: number) => boolean): [number, number][] {
  const found: [number, number][] = [];
  points.forEach((point, at) => {
    if (!test(point, at)) return;
    const last = found.at(-1);
    if (last?.[1] === at - 1) last[1] = at;
    else found.push([at, at]);
  });
  return found;
}

function daysOf(points: Point[], [first, last]: [number, number]): Pick<Finding, "from" | "to"> {
  return { from: points[first]?.day ?? 0, to: points[last]?.day ?? 0 };
}

function near(points: Point[], at: number, step: number): number | undefined {
  const [point, other] = [points[at], points[at + step]];
  return point && other && Math.abs(other.day - point.day) <= NEIGHBOUR_DAYS + Math.abs(step) - 1
    ? other.value
    : undefined;
}

export function gaps(points: Point[]): Finding[] {
  return points.flatMap(({ day }, at): Finding[] => {
    const next = points[at + 1]?.day ?? day;
    return next - day > 1
      ? [{ kind: "gap", from: day + 1, to: next - 1, text: `missing for ${formatCount(next - day - 1, "day")}` }]
      : [];
  });
}

/** Zeros between figures so high that chance cannot explain them. The latest day is judged by the one before. */
export function falseZeros(points: Point[], least: number): Finding[] {
  return stretches(points, ({ value }) => value === 0).flatMap(([first, last]): Finding[] => {
    const around = [near(points, first, -1), near(points, last, 1)].filter((value) => value !== undefined);
    const needed = around.length === 2 ? least : 2 * least;
    const tooLong = around.length < 2 && last - first >= LONGEST_FALSE_ZERO;
    if (around.length === 0 || Math.min(...around) < needed || tooLong) return [];
    const text = `0 next to ${around.join(" and ")}, so it may not have been reported`;
    return [{ kind: "false-zero", ...daysOf(points, [first, last]), text }];
  });
}

export interface SpikeRule {
  /** A spike is this many times its neighbours, or that small a part of them… */
  ratio: number;
  /** …and this many standard deviations of a count away. */
  deviations: number;
}

function standsOut(value: number, usual: number, { ratio, deviations }: SpikeRule): boolean {
  const [low, high] = [Math.min(value, usual), Math.max(value, usual)];
  return high > ratio * low && high - low > deviations * Math.sqrt(Math.max(usual, 4));
}

/** A figure far from both neighbours, which agree with each other. The latest needs twice the evidence. */
export function spikes(points: Point[], rule: SpikeRule): Finding[] {
  const strict = { ratio: 2 * rule.ratio - 1, deviations: 2 * rule.deviations };
  return points.flatMap(({ day, value }, at): Finding[] => {
    const isLatest = at === points.length - 1;
    const [a, b] = isLatest
      ? [near(points, at, -2), near(points, at, -1)]
      : [near(points, at, -1), near(points, at, 1)];
    if (value === 0 || a === undefined || b === undefined || (value - a) * (value - b) <= 0) return [];
    if (![a, b].every((usual) => standsOut(value, usual, isLatest ? strict : rule))) return [];
    // A sound figure between two bad ones is not the spike.
    const beyond = [near(points, at, -2), near(points, at, 2)].filter((other) => other !== undefined);
    if (!isLatest && beyond.length > 0 && beyond.every((other) => !standsOut(value, other, rule))) return [];
    return [{ kind: "spike", from: day, to: day, text: `${value} ${isLatest ? "after" : "between"} ${a} and ${b}` }];
  });
}

/**
 * Daily admissions wobble, even in a surge. A series that never falls for a long stretch is a running total,
 * and a short one is if it is all that there is or outgrows the census.
 */
export function runningTotals(points: Point[], census: Point[]): Finding[] {
  const censusOn = new Map(census.map(({ day, value }) => [day, value]));
  const holds = ({ value }: Point, at: number): boolean => at > 0 && value >= (points[at - 1]?.value ?? 0);
  return stretches(points, holds).flatMap(([second, last]): Finding[] => {
    const run = points.slice(second - 1, last + 1);
    const rises = run.filter(({ value }, at) => value > (run[at - 1]?.value ?? value)).length;
    const { day, value } = run.at(-1) ?? { day: 0, value: 0 };
    const isAll = run.length >= 0.9 * points.length;
    const outgrows = value > (censusOn.get(day) ?? value);
    const needed = isAll && outgrows ? 3 : isAll || outgrows ? SHORTEST_RUNNING_TOTAL - 1 : 14;
    if (rises < needed || value < 10) return [];
    const text = `never falling, from ${run[0]?.value} to ${value}: this looks like a running total (cumulative), not daily counts`;
    return [{ kind: "running-total", ...daysOf(points, [second - 1, last]), text }];
  });
}

export function aboveBeds(points: Point[], beds: number): Finding[] {
  return stretches(points, ({ value }) => value > FAR_ABOVE_BEDS * beds).map(([first, last]) => {
    const peak = points.slice(first, last + 1).reduce((most, { value }) => Math.max(most, value), 0);
    const text = `${first === last ? "" : "up to "}${peak}, far above the ${formatCount(beds, "bed")} of all its units`;
    return { kind: "above-beds", ...daysOf(points, [first, last]), text };
  });
}
