import * as Plot from "@observablehq/plot";
import { formatCount, type NameOf } from "@surgeplan/domain";
import type { PlannedHospital } from "@surgeplan/services/plans";
import { COLOURS } from "~/charts/scales.ts";
import type { Route } from "./routes.ts";

export const MAP_HEIGHT = 380;
const HEADING_HEIGHT = 24;
const ROW_HEIGHT = 44;
const MAP_INSET = 80;
/** The room that a name takes on the map, in pixels. */
const LABEL = { width: 120, height: 30 };
/** A name is wrapped on to a few lines, and cut short after this many letters. */
const LONGEST_NAME = 36;

interface Point {
  id: string;
  name: string;
  x: number;
  y: number;
}

interface Flow {
  from: Point;
  to: Point;
  patients: number;
}

function labelOf({ name }: Point): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).trimEnd()}…` : name;
}

export function isMapped(hospitals: PlannedHospital[]): boolean {
  return hospitals.every(({ latitude, longitude }) => latitude !== null && longitude !== null);
}

/** Hospitals at one end of the routes, busiest route first. */
function ends(routes: Route[], end: "from" | "to"): string[] {
  return [...new Set(routes.map((route) => route[end]))];
}

export function columnsHeight(routes: Route[]): number {
  return HEADING_HEIGHT + ROW_HEIGHT * Math.max(4, ends(routes, "from").length, ends(routes, "to").length);
}

function flowsBetween(routes: Route[], senders: Point[], receivers: Point[]): Flow[] {
  return routes.flatMap(({ from: sender, to: receiver, patients }) => {
    const [from, to] = [senders.find(({ id }) => id === sender), receivers.find(({ id }) => id === receiver)];
    return from && to ? { from, to, patients } : [];
  });
}

function flowLook(flows: Flow[]): Plot.LinkOptions {
  const most = flows[0]?.patients ?? 1;
  return {
    x1: ({ from }: Flow) => from.x,
    y1: ({ from }: Flow) => from.y,
    x2: ({ to }: Flow) => to.x,
    y2: ({ to }: Flow) => to.y,
    stroke: COLOURS.accent,
    strokeOpacity: 0.6,
    strokeWidth: ({ patients }: Flow) => 1 + (5 * patients) / most,
    title: ({ from, to, patients }: Flow) => `${from.name} to ${to.name}: ${formatCount(patients, "patient")}`,
  };
}

/** Points are placed in pixels. */
function inPixels(width: number, height: number): Plot.PlotOptions {
  return { margin: 0, x: { domain: [0, width], axis: null }, y: { domain: [height, 0], axis: null } };
}

/** Senders down the left and receivers down the right. */
export function drawColumns(routes: Route[], nameOf: NameOf, width: number): Plot.PlotOptions {
  const height = columnsHeight(routes);
  const longest = Math.max(...routes.flatMap(({ from, to }) => [nameOf(from).length, nameOf(to).length]));
  const side = Math.min(width / 3, 24 + 7 * longest);
  const column = (ids: string[], x: number): Point[] =>
    ids.map((id, row) => ({
      id,
      name: nameOf(id),
      x,
      y: HEADING_HEIGHT + ((row + 0.5) * (height - HEADING_HEIGHT)) / ids.length,
    }));
  const [senders, receivers] = [column(ends(routes, "from"), side), column(ends(routes, "to"), width - side)];
  const flows = flowsBetween(routes, senders, receivers);
  const names = {
    x: "x",
    y: "y",
    text: labelOf,
    fill: COLOURS.ink,
    lineWidth: (side - 10) / 12,
  } as const;
  return {
    ...inPixels(width, height),
    marks: [
      Plot.link(flows, { ...flowLook(flows), curve: "bump-x" }),
      Plot.dot([...senders, ...receivers], { x: "x", y: "y", r: 4, fill: COLOURS.ink }),
      Plot.text(senders, { ...names, textAnchor: "end", dx: -9 }),
      Plot.text(receivers, { ...names, textAnchor: "start", dx: 9 }),
      Plot.text(["From", "To"], { x: [side, width - side], y: [8, 8], fontWeight: 600 }),
    ],
  };
}

function project(hospitals: PlannedHospital[], width: number): Point[] {
  const eastWest = Math.cos(((hospitals[0]?.latitude ?? 0) * Math.PI) / 180);
  const flat = hospitals.map(({ id, name, latitude, longitude }) => ({
    id,
    name,
    x: (longitude ?? 0) * eastWest,
    y: -(latitude ?? 0),
  }));
  const extent = (axis: "x" | "y"): { middle: number; span: number } => {
    const [least, most] = [
      Math.min(...flat.map((point) => point[axis])),
      Math.max(...flat.map((point) => point[axis])),
    ];
    return { middle: (least + most) / 2, span: most - least || 1e-9 };
  };
  const [across, down] = [extent("x"), extent("y")];
  const scale = Math.min((width - LABEL.width) / across.span, (MAP_HEIGHT - MAP_INSET) / down.span);
  return flat.map((point) => ({
    ...point,
    x: width / 2 + (point.x - across.middle) * scale,
    y: MAP_HEIGHT / 2 + (point.y - down.middle) * scale,
  }));
}

/** By coordinates. Where names would collide, the busier hospital keeps its own. */
export function drawMap(routes: Route[], hospitals: PlannedHospital[], width: number): Plot.PlotOptions {
  const points = project(hospitals, width);
  const flows = flowsBetween(routes, points, points);
  const labelled: Point[] = [];
  for (const point of new Set([...flows.flatMap(({ from, to }) => [from, to]), ...points])) {
    if (labelled.every(({ x, y }) => Math.abs(x - point.x) > LABEL.width || Math.abs(y - point.y) > LABEL.height))
      labelled.push(point);
  }
  return {
    ...inPixels(width, MAP_HEIGHT),
    marks: [
      Plot.arrow(flows, { ...flowLook(flows), bend: 16, inset: 12, headLength: 7 }),
      Plot.dot(points, { x: "x", y: "y", r: 5, fill: COLOURS.ink, title: "name" }),
      Plot.text(labelled, {
        x: "x",
        y: "y",
        text: labelOf,
        dy: -9,
        lineAnchor: "bottom",
        lineWidth: LABEL.width / 11,
        fill: COLOURS.ink,
        stroke: COLOURS.surface,
        strokeWidth: 4,
        fontWeight: 500,
      }),
    ],
  };
}
