import * as Plot from "@observablehq/plot";
import { addDays, formatDay, type IsoDate } from "@surgeplan/domain";

export const COLOURS = {
  accent: "var(--color-accent)",
  band: "color-mix(in srgb, var(--color-accent) 16%, transparent)",
  innerBand: "color-mix(in srgb, var(--color-accent) 36%, transparent)",
  ink: "var(--color-ink)",
  muted: "var(--color-muted)",
  edge: "var(--color-edge)",
  surface: "var(--color-surface)",
  sunken: "var(--color-sunken)",
  warn: "var(--color-level-2)",
  danger: "var(--color-danger)",
} as const;

export const PANEL_HEIGHT = 160;
export const PANEL_MARGINS = { marginLeft: 40, marginTop: 12, marginBottom: 22, marginRight: 12 };
export const COUNT_SCALE: Plot.ScaleOptions = {
  grid: true,
  zero: true,
  nice: true,
  ticks: 4,
  tickSize: 0,
  label: null,
};

const DAY_MS = 86_400_000;
const PIXELS_PER_DATE_LABEL = 80;
const PIXELS_PER_LETTER = 6.4;

export function levelColour(level: number): string {
  return `var(--color-level-${Math.min(level, 4)})`;
}

/** For text on `levelColour`. */
export function onLevelColour(level: number): string {
  return level === 2 ? "var(--color-on-level-2)" : level < 2 ? COLOURS.ink : COLOURS.surface;
}

export function levelName(level: number): string {
  return level === 0 ? "Baseline" : `Surge level ${level}`;
}

/** Charts place dates in UTC, so the reader's time zone cannot move them. A day is drawn centred on its date. */
export function onAxis(date: IsoDate, offsetDays = 0): Date {
  return new Date(Date.parse(`${date}T00:00:00Z`) + offsetDays * DAY_MS);
}

export function dateScale(first: IsoDate, days: number, width: number): Plot.ScaleOptions {
  const wanted = days / Math.max(2, Math.floor(width / PIXELS_PER_DATE_LABEL) - 1);
  const step = wanted > 4 ? 7 * Math.ceil(wanted / 7) : Math.ceil(wanted);
  return {
    type: "utc",
    domain: [onAxis(first, -0.5), onAxis(first, days - 0.5)],
    ticks: Array.from({ length: Math.ceil(days / step) }, (_, i) => onAxis(addDays(first, i * step))),
    tickFormat: (tick: Date) => formatDay(tick.toISOString().slice(0, 10)),
    tickSize: 4,
    label: null,
  };
}

/** Named rows down the left, with as much margin as the names need and the width allows. */
export function rowAxis(
  rows: readonly { key: string; label: string }[],
  width: number,
): { marginLeft: number; y: Plot.ScaleOptions; axis: Plot.Markish } {
  const labels = new Map(rows.map(({ key, label }) => [key, label]));
  const longest = Math.max(...rows.map(({ label }) => label.length));
  const marginLeft = Math.min(width * 0.4, longest * PIXELS_PER_LETTER + 16);
  return {
    marginLeft,
    y: { type: "band", domain: [...labels.keys()], label: null, padding: 0.2 },
    axis: Plot.axisY({
      tickFormat: (key: string) => labels.get(key),
      tickSize: 0,
      lineWidth: (marginLeft - 8) / 12,
      textOverflow: "ellipsis",
    }),
  };
}

/** Nothing, if today is outside the chart. */
export function todayMark(today: IsoDate, first: IsoDate, days: number): Plot.Markish {
  if (today < first || today >= addDays(first, days)) return null;
  return [
    Plot.ruleX([onAxis(today)], { stroke: COLOURS.edge, strokeDasharray: "2 3" }),
    Plot.text([onAxis(today)], {
      x: (date) => date,
      text: () => "Today",
      frameAnchor: "top",
      dy: -12,
      fill: COLOURS.muted,
    }),
  ];
}
