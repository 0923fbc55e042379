import { BadInput, dayNumber, describeFaults, formatCount } from "@surgeplan/domain";
import type { z } from "zod";
import { realDate } from "../cells/date-forms.ts";
import type { Placement } from "../stays/stay-book.ts";
import { DAY_MINUTES, type Minute, offsetMinutes } from "../stays/wall-clock.ts";
import {
  type Encounter,
  type Entry,
  eachResource,
  encounterSchema,
  keyOfReference,
  keysOfResource,
  type Reference,
  siteSchema,
} from "./fhir-resources.ts";
import { DEEPEST_NESTING, Sites } from "./fhir-sites.ts";
import type { RecordText } from "./record-file.ts";
import type { RecordLog, RecordReader } from "./record-log.ts";

/** An Encounter's time as an inpatient. */
interface Spell {
  from: Minute;
  to: Minute | null;
  /** It is marked as finished, and nothing says when. */
  lacksEnd: boolean;
  provider: Reference | undefined;
  moves: { at: Minute; location: Reference }[];
}

/** What is kept of an Encounter. */
interface Visit {
  updated: number;
  version: number;
  /** Cancelled or entered in error, which holds for its parts too. */
  isVoid: boolean;
  partOf: string | undefined;
  spell: Spell | undefined;
}

const INPATIENT = new Set(["IMP", "ACUTE", "NONAC"]);
const VOID = new Set(["cancelled", "entered-in-error"]);
const NOT_YET = new Set(["planned", "reserved"]);
const DATE_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::[\d.]+)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads FHIR R4 Encounters, with Organizations and Locations for their names. */
export class FhirReader implements RecordReader {
  readonly #log: RecordLog;
  readonly #sites = new Sites();
  readonly #visits = new Map<string, Visit>();
  /** An inpatient Encounter's other keys, by which a part may refer to it. */
  readonly #aliases = new Map<string, string>();
  readonly #references = new Map<string, Reference>();

  constructor(log: RecordLog) {
    this.#log = log;
  }

  read(text: RecordText): Promise<void> {
    return eachResource(text, (entry) => this.#take(text.name, entry));
  }

  finish(addStay: (placements: Placement[]) => void): undefined {
    const inpatients = this.#visits.values().filter(({ spell }) => spell !== undefined);
    let endless = 0;
    for (const [whole, visits] of Map.groupBy(inpatients, (visit) => this.#wholeOf(visit))) {
      if (!whole) continue;
      const spells = visits.flatMap(({ spell }) => spell ?? []).sort((a, b) => a.from - b.from);
      const placements = whole.spell ? this.#within(whole.spell, spells) : this.#inTurn(spells);
      if (placements.at(-1)?.to === null && (whole.spell ?? spells.at(-1))?.lacksEnd) endless++;
      addStay(placements);
    }
    const warn = (kind: string, message: string): void => this.#log.warn(kind, `${this.#log.fileName}: ${message}`);
    if (endless > 0) {
      const encounters = formatCount(endless, "Encounter is", "Encounters are");
      warn("finished", `${encounters} marked as finished with no period.end, and counted as still in a bed`);
    }
    if (this.#sites.lacksNames)
      warn("names", "some hospitals go by their ids. Add the file of Organizations for their names");
  }

  /** The Encounter that this one is a part of, at whatever depth; `undefined` if that is void. */
  #wholeOf(part: Visit): Visit | undefined {
    let visit = part;
    for (let depth = 0; visit.partOf && !visit.isVoid && depth < DEEPEST_NESTING; depth++) {
      const key = this.#aliases.get(visit.partOf) ?? visit.partOf;
      const whole = this.#visits.get(key) ?? {
        updated: 0,
        version: 0,
        isVoid: false,
        partOf: undefined,
        spell: undefined,
      };
      // The parts of an Encounter that was not exported still belong together.
      this.#visits.set(key, whole);
      visit = whole;
    }
    return visit.isVoid ? undefined : visit;
  }

  /** The whole gives the stay's hospital and its two ends. Its parts only say which wards. */
  #within(whole: Spell, spells: Spell[]): Placement[] {
    const parts = spells.filter((spell) => spell !== whole);
    const moves = [whole, ...parts].flatMap((spell) => spell.moves).sort((a, b) => a.at - b.at);
    const provider = whole.provider ?? parts.find((part) => part.provider)?.provider;
    const to = whole.lacksEnd ? (parts.at(-1)?.to ?? null) : whole.to;
    return this.#placements({ ...whole, to, provider, moves });
  }

  #inTurn(spells: Spell[]): Placement[] {
    return spells.flatMap((spell, index) => {
      const next = spells[index + 1];
      if (!next) return this.#placements(spell);
      return this.#placements({ ...spell, to: Math.min(spell.to ?? next.from, next.from) });
    });
  }

  #placements({ from, to, provider, moves }: Spell): Placement[] {
    const first = moves.findLast(({ at }) => at <= from) ?? moves[0];
    const later = moves.filter((move) => move !== first && move.at > from && (to === null || move.at < to));
    const steps = [{ at: from, location: first?.location }, ...later];
    return steps.map(({ at, location }, index) => ({
      hospital: this.#sites.hospital(provider, location),
      ward: this.#sites.ward(location),
      from: at,
      to: steps[index + 1]?.at ?? to,
    }));
  }

  #take(fileName: string, entry: Entry): void {
    const { type, resource, where } = entry;
    this.#log.count("resources");
    const checked = <Schema extends z.ZodType>(schema: Schema): z.output<Schema> => {
      const result = schema.safeParse(resource);
      if (result.success) return result.data;
      throw new BadInput(`${fileName}, ${where}: this is not a FHIR R4 ${type} (${describeFaults(result.error)})`);
    };
    if (type === "Organization" || type === "Location") {
      const site = checked(siteSchema);
      this.#sites.add(type, keysOfResource(entry, site), site);
    } else if (type === "Encounter") {
      this.#takeEncounter(`${fileName}, ${where}`, entry, checked(encounterSchema));
    } else {
      this.#log.passOver(type, /^[A-Z][A-Za-z]{2,40}$/);
    }
  }

  #takeEncounter(place: string, entry: Entry, encounter: Encounter): void {
    const { status, meta, partOf } = encounter;
    const isVoid = VOID.has(status);
    const visit: Visit = {
      updated: Date.parse(meta?.lastUpdated ?? "") || 0,
      version: Number(meta?.versionId) || 0,
      isVoid,
      partOf: partOf && keyOfReference(partOf),
      spell: isVoid || NOT_YET.has(status) ? undefined : this.#spellOf(place, encounter),
    };
    if (!visit.spell) this.#log.passOver(isVoid ? "void Encounter" : "other Encounter", /./);
    const [key = place, ...others] = keysOfResource(entry, encounter);
    const earlier = this.#visits.get(key);
    if (earlier) this.#log.tally.repeats++;
    if (!earlier || (visit.updated - earlier.updated || visit.version - earlier.version) >= 0)
      this.#visits.set(key, visit);
    if (visit.spell || isVoid) for (const other of others) this.#aliases.set(other, key);
  }

  #spellOf(place: string, encounter: Encounter): Spell | undefined {
    const { period = {}, classHistory = [], location: locations = [] } = encounter;
    const isInpatient = ({ code = "" } = {}): boolean => this.#log.isInpatient(code, INPATIENT);
    const isNow = isInpatient(encounter.class);
    const earlier = classHistory.filter((past) => isInpatient(past.class));
    if (!isNow && earlier.length === 0) return undefined;

    const been = locations.filter(({ status = "" }) => !NOT_YET.has(status));
    // An Encounter that began in the emergency department is an inpatient's only from the change of class.
    const start = earlier[0]?.period.start ?? classHistory.at(-1)?.period.end ?? period.start ?? been[0]?.period?.start;
    const end = isNow ? period.end : (earlier.at(-1)?.period.end ?? period.end);
    const isFinished = encounter.status === "finished";
    const from = this.#time(start);
    const to = this.#time(end ?? (isFinished ? been.at(-1)?.period?.end : undefined));
    if (from === undefined || (end !== undefined && (to === undefined || to < from - DAY_MINUTES))) {
      const cause = from === undefined ? "has no start, or no day in it" : "ends before it starts, or on no real day";
      this.#log.warn("unreadable", `${place}: passed over, because the Encounter's period ${cause}`);
      return undefined;
    }
    return {
      from,
      to: to === undefined ? null : Math.max(from, to),
      lacksEnd: isFinished && to === undefined,
      provider: encounter.serviceProvider && this.#shared(encounter.serviceProvider),
      moves: been
        .map(({ location, period }) => ({ at: this.#time(period?.start) ?? from, location: this.#shared(location) }))
        .sort((a, b) => a.at - b.at),
    };
  }

  /** Many Encounters refer to few sites. */
  #shared(reference: Reference): Reference {
    const key = `${keyOfReference(reference)}\n${reference.display}`;
    const known = this.#references.get(key) ?? reference;
    this.#references.set(key, known);
    return known;
  }

  #time(text = ""): Minute | undefined {
    const [, year = "", month = "", day = "", hour = 12, minute = 0, zone] = DATE_TIME.exec(text) ?? [];
    const date = `${year}-${month}-${day}`;
    if (!realDate("2000", month, day) || Number.isNaN(dayNumber(date))) return undefined;
    return this.#log.clock.onWall(
      dayNumber(date) * DAY_MINUTES + 60 * Number(hour) + Number(minute),
      offsetMinutes(zone),
    );
  }
}
