// How exports mark a patient who has not left yet, when they cannot leave the date empty.
import { formatCount } from "@surgeplan/domain";
import { isMissing, keyOf, keysOf, wordsOf } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import type { Placement } from "./stay-book.ts";
import { DAY_MINUTES } from "./wall-clock.ts";

const STILL_IN =
  keysOf(`open, current, ongoing, active, in progress, inpatient, current inpatient, in hospital, in house,
  still in, still admitted, not discharged, not yet discharged, en cours, présent, stationär, ingresado`);
const SAYS_STILL_IN = /\bstill\b(?! b(irth|orn))|\bnot (yet )?(discharged|finished)|\bnoch\b|\btoujours\b/;
/** On a US claim, the discharge status "still a patient". */
const STILL_A_PATIENT = "30";
/** What databases put where there is no date yet. */
const NO_DATE =
  /\b(209\d|2[1-9]\d\d|[3-9]\d{3}|1900|1899|0000|0001|1753)\b|^1970-01-01|^0?1[/.]0?1[/.]1970|^((209\d|2[1-9]\d\d|9999)\d{4}|0+)$/;
const SERIALS_OF_NO_DATE = { least: 69_000, most: 2_958_466 };
const LONGEST_STAY_YEARS = 5;
const YEAR_MINUTES = 366 * DAY_MINUTES;
/** Fewer discharges on one day than this, or than this many times the usual, may be real. */
const PILE = { least: 10, timesUsual: 3.5 };

/** Whether a discharge cell says that there has been none. */
export function isOpenEnd(cell: Cell): boolean {
  const serial = Number(cell);
  if (serial >= SERIALS_OF_NO_DATE.least && serial < SERIALS_OF_NO_DATE.most) return true;
  // Neither a time such as 2130 nor a fraction of a second is a year.
  const date = String(cell).replace(/(?<=\d{4}|\d[-/.]\d\d)[T ]\d\d?[:.]?\d\d.*$/, "");
  return isMissing(cell) || STILL_IN.has(keyOf(cell)) || NO_DATE.test(date);
}

/** Whether a row's status says that the patient is still in, whatever stands as its discharge. */
export function statusCheck(table: Table): (row: Row) => boolean {
  const headed = (words: RegExp): number[] =>
    table.unused().filter((column) => words.test(wordsOf(table.names[column] ?? "")));
  const ofDischarge = headed(/disposition|outcome|(disch\w*|entlass\w*) ?(status|method|type|dest\w*|art|grund)/);
  const columns = [...new Set([...ofDischarge, ...headed(/stat(us|e|ut)\b|estado/)])];
  const known = new Map<Cell, boolean>();
  const saysSo = (cell: Cell): boolean => {
    // "Inpatient" is a class of patient, and also where one may be discharged to.
    const found =
      known.get(cell) ??
      (SAYS_STILL_IN.test(wordsOf(cell)) ||
        (STILL_IN.has(keyOf(cell)) && !/^(inpatient|stationar|active)$/.test(keyOf(cell))));
    known.set(cell, found);
    return found;
  };
  return ({ cells }) =>
    columns.some((column) => saysSo(cells[column] ?? "")) ||
    ofDischarge.some((column) => String(cells[column]) === STILL_A_PATIENT);
}

/** Reopens the stays that all "end" on one day: a date far off, or the day of the extract. */
export function reopenFalseEnds(table: Table, placements: Placement[]): void {
  const byDay = Map.groupBy(placements, ({ to }) => (to === null ? Number.NaN : Math.floor(to / DAY_MINUTES)));
  const hasOpenStays = byDay.delete(Number.NaN);
  const lastDay = [...byDay.keys()].reduce((a, b) => Math.max(a, b), 0);
  const ending = byDay.get(lastDay) ?? [];
  const lastIn = placements.reduce((time, { from }) => Math.max(time, from), 0);
  const sizes = [...byDay].flatMap(([day, { length }]) => (day === lastDay ? [] : length)).sort((a, b) => a - b);
  const usual = sizes[Math.floor(sizes.length / 2)] ?? Number.POSITIVE_INFINITY;
  const isFarOff = lastDay * DAY_MINUTES - lastIn > (ending.length > 1 ? 1 : LONGEST_STAY_YEARS) * YEAR_MINUTES;
  const isPile = !hasOpenStays && ending.length >= Math.max(PILE.least, PILE.timesUsual * usual);
  if (!isFarOff && !isPile) return;
  for (const placement of ending) placement.to = null;
  const what = `the list's last date seems to stand for "not yet", in ${formatCount(ending.length, "stay")}`;
  table.reading.warn("reopened", `${table.place()}: ${what}. Those patients were taken to be still in a bed`);
}
