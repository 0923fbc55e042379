import type { BadInput } from "@surgeplan/domain";
import { LONGEST_NAME, nameIn } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import type { Cell, Row, Source } from "../source/sheet.ts";
import type { Understanding } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";

/** What a roster needs of the file that is being read. */
interface RosterFile {
  fileName: string;
  source: Source;
  options: ReadOptions;
  holdsPatients: boolean;
  warn(kind: string, message: string): void;
  refusal(cause: string): BadInput;
}

/** What it needs of a table that names hospitals. */
interface NamingTable {
  at: { hospitalName?: number };
  cell(row: Row, role: "hospitalName"): Cell;
  place(row: Row): string;
  fault(row: Row, column: undefined, cause: string): BadInput;
}

/** The same for "RAL", "Ral." and "ＲＡＬ". */
function spellingKey(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\.$/, "");
}

/** The hospitals met in one file, and which of them the person wants. */
export class Roster {
  readonly #reading: RosterFile;
  readonly #texts = new Map<Cell, string>();
  readonly #names = new Map<string, string | null>();
  readonly #wanted = new Map<string, boolean>();
  #chosen: Set<string> | undefined;
  #encodingNoted = false;

  constructor(reading: RosterFile) {
    this.#reading = reading;
  }

  /** Any name or code that will be stored, once the encoding is known not to garble it. */
  text(table: NamingTable, row: Row, cell: Cell | undefined = ""): string {
    const known = this.#texts.get(cell);
    if (known !== undefined) return known;
    const text = nameIn(cell);
    if (text.length > LONGEST_NAME) {
      const what = this.#reading.holdsPatients ? "a cell" : quoted(text);
      throw table.fault(row, undefined, `${what} is over the limit of ${LONGEST_NAME} characters for a name`);
    }
    const note = this.#reading.source.vouchFor(text, table.place(row));
    if (note && !this.#encodingNoted) this.#reading.warn("encoding", `${this.#reading.fileName}: ${note}`);
    this.#encodingNoted ||= Boolean(note);
    this.#texts.set(cell, text);
    return text;
  }

  /** Notes the hospital, and says whether its rows are wanted. */
  enrol(table: NamingTable, row: Row, id: string): boolean {
    const known = this.#wanted.get(id);
    if (known !== undefined && (this.#names.get(id) !== null || table.at.hospitalName === undefined)) return known;
    const name = this.text(table, row, table.cell(row, "hospitalName"));
    const wanted = !this.#reading.options.hospitals || this.isChosen(id) || this.isChosen(name);
    this.#names.set(id, name || null);
    this.#wanted.set(id, wanted);
    return wanted;
  }

  /** Asked for by name, not merely by default. */
  isChosen(name: string): boolean {
    this.#chosen ??= new Set(this.#reading.options.hospitals?.map((one) => spellingKey(nameIn(one))));
    return this.#chosen.size > 0 && this.#chosen.has(spellingKey(name));
  }

  nameOf(id: string): string | null {
    return this.#names.get(id) ?? null;
  }

  /**
   * Joins hospitals that differ only in case or a final full stop, under the commonest spelling. If both have an
   * entry for the same key, such as a date, they are two hospitals after all.
   */
  joinSpellings<Key, Entry>(byHospital: Map<string, Map<Key, Entry>>): void {
    for (const spellings of Map.groupBy([...byHospital], ([id]) => spellingKey(id)).values()) {
      const isPlain = (id: string): number => Number(id === id.normalize("NFKC") && !id.endsWith("."));
      const [main, ...others] = spellings.sort(([a, ofA], [b, ofB]) => ofB.size - ofA.size || isPlain(b) - isPlain(a));
      if (!main) continue;
      for (const [id, entries] of others) {
        if (entries.keys().some((key) => main[1].has(key))) continue;
        this.#warnOfSpellings([main[0], id], "were read as one hospital");
        for (const [key, entry] of entries) main[1].set(key, entry);
        byHospital.delete(id);
        this.#names.delete(id);
      }
    }
  }

  /** The same for a flat list, in which `keyOf` tells one hospital's entries apart. */
  withSpellingsJoined<Entry extends { hospital: string | null }>(
    entries: Entry[],
    keyOf: (entry: Entry) => string,
  ): Entry[] {
    if (new Set(this.#names.keys().map(spellingKey)).size === this.#names.size) return entries;
    const spelt = Map.groupBy(entries, ({ hospital }) => hospital ?? "");
    const byHospital = new Map([...spelt].map(([id, own]) => [id, Map.groupBy(own, keyOf)]));
    this.joinSpellings(byHospital);
    return [...byHospital].flatMap(([id, own]) =>
      [...own.values()].flat().map((entry) => (id ? { ...entry, hospital: id } : entry)),
    );
  }

  /** Refuses a choice of hospitals that matches none, and warns of one that matches only some. */
  checkChoice(): void {
    const { options, fileName } = this.#reading;
    if (!options.hospitals || this.#names.size === 0) return;
    const present = new Set([...this.#names].flatMap(([id, name]) => [spellingKey(id), spellingKey(name ?? id)]));
    const absent = options.hospitals.filter((one) => !present.has(spellingKey(nameIn(one))));
    if (absent.length === 0) return;
    const cause = `there is no hospital ${listed(absent.map(quoted))}. The file has ${listed([...this.#names.keys()].map(quoted))}`;
    if (absent.length === options.hospitals.length) throw this.#reading.refusal(cause);
    this.#reading.warn("absent", `${fileName}: ${cause}`);
  }

  /** Also warns of names that look alike and were not joined. */
  found(): Understanding["hospitals"] {
    for (const ids of Map.groupBy(this.#names.keys(), spellingKey).values()) {
      if (ids.length > 1) this.#warnOfSpellings(ids, "look alike, but were read as different hospitals");
    }
    return [...this.#names].map(([id, name]) => ({ id, name }));
  }

  #warnOfSpellings(ids: string[], outcome: string): void {
    this.#reading.warn("spelling", `${this.#reading.fileName}: ${ids.map(quoted).join(" and ")} ${outcome}`);
  }
}
