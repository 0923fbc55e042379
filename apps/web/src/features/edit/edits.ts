import { addDays, daysBetween, type IsoDate } from "@surgeplan/domain";
import type { Edit, PlanSketch } from "@surgeplan/services/plans";

export interface Opening {
  hospital: string;
  unit: string;
  first: IsoDate;
  last: IsoDate;
  pinned: boolean;
}

export interface Sending {
  from: string;
  to: string;
  date: IsoDate;
  patients: number;
  pinned: boolean;
}

/** A plan as the rows that a person edits. */
export interface Rows {
  openings: Opening[];
  sendings: Sending[];
}

export function rowsOf({ hospitals, transfers, figures: { start } }: PlanSketch): Rows {
  return {
    openings: hospitals.flatMap(({ id: hospital, units }) =>
      // Surge units first, since baseline units are seldom touched.
      units
        .toSorted((a, b) => Number(a.level === 0) - Number(b.level === 0))
        .flatMap(({ id: unit, spells }) =>
          spells
            .filter(({ state }) => state === "usable")
            .map(({ first, last }) => ({
              hospital,
              unit,
              first: addDays(start, first),
              last: addDays(start, last),
              pinned: false,
            })),
        ),
    ),
    sendings: transfers.map(({ day, from, to, patients }) => ({
      from,
      to,
      date: addDays(start, day),
      patients,
      pinned: false,
    })),
  };
}

function openDays(openings: Opening[], { start, days }: PlanSketch["figures"]): boolean[] {
  const open = new Array<boolean>(days).fill(false);
  for (const { first, last } of openings) {
    // A date that is half typed, or the wrong way round, opens nothing.
    if (first && first <= last)
      open.fill(true, Math.max(0, daysBetween(start, first)), Math.max(0, daysBetween(start, last) + 1));
  }
  return open;
}

function* unitEdits(before: Opening[], after: Opening[], figures: PlanSketch["figures"]): Generator<Edit> {
  const { hospital, unit } = before[0] ?? after[0] ?? { hospital: "", unit: "" };
  const [was, is] = [openDays(before, figures), openDays(after, figures)];
  const pinned = openDays(
    after.filter((opening) => opening.pinned),
    figures,
  );
  const kinds = is.map((open, day) => (open === was[day] && !pinned[day] ? undefined : open ? "open" : "shut"));
  for (let first = 0, last = 0; first < kinds.length; first = ++last) {
    const kind = kinds[first];
    while (last + 1 < kinds.length && kinds[last + 1] === kind) last++;
    if (kind) yield { kind, hospital, unit, first: addDays(figures.start, first), last: addDays(figures.start, last) };
  }
}

function* transferEdits(before: Sending[], after: Sending[]): Generator<Edit> {
  const total = (sendings: Sending[]): number => sendings.reduce((sum, { patients }) => sum + patients, 0);
  const { from, to, date } = before[0] ?? after[0] ?? { from: "", to: "", date: "" };
  if (date && (total(after) !== total(before) || after.some(({ pinned }) => pinned)))
    yield { kind: "transfer", from, to, date, patients: total(after) };
}

function paired<Row>(before: Row[], after: Row[], keyOf: (row: Row) => string[]): [Row[], Row[]][] {
  const [was, is] = [before, after].map((rows) => Map.groupBy(rows, (row) => JSON.stringify(keyOf(row))));
  return [...new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])].map((key) => [
    was?.get(key) ?? [],
    is?.get(key) ?? [],
  ]);
}

/** What was changed or pinned. Applied to the plan they give the edited one; given to the solver, they hold. */
export function editsBetween(before: Rows, after: Rows, figures: PlanSketch["figures"]): Edit[] {
  return [
    ...paired(before.openings, after.openings, ({ hospital, unit }) => [hospital, unit]).flatMap(([was, is]) => [
      ...unitEdits(was, is, figures),
    ]),
    ...paired(before.sendings, after.sendings, ({ from, to, date }) => [from, to, date]).flatMap(([was, is]) => [
      ...transferEdits(was, is),
    ]),
  ];
}
