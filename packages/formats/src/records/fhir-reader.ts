import { BadInput, describeFaults, formatCount } from "@surgeplan/domain";
import type { z } from "zod";
import type { Placement } from "../stays/stay-book.ts";
import {
  type Encounter,
  type Entry,
  eachResource,
  encounterSchema,
  hasNextPage,
  keyOfReference,
  keysOfResource,
  siteSchema,
  withoutNulls,
} from "./fhir-resources.ts";
import { DEEPEST_NESTING, Sites } from "./fhir-sites.ts";
import { type Break, type Spell, SpellReader } from "./fhir-spells.ts";
import type { RecordText } from "./record-file.ts";
import type { RecordLog, RecordReader } from "./record-log.ts";

/** What is kept of an Encounter. */
interface Visit {
  updated: number;
  version: number;
  /** Cancelled or entered in error, which holds for its parts too. */
  isVoid: boolean;
  partOf: string | undefined;
  spell: Spell | undefined;
}

const VOID = new Set(["cancelled", "entered-in-error"]);

/** `partOf` also links a newborn's Encounter to the mother's. */
function isAnotherPatient(one: Spell | undefined, other: Spell | undefined): boolean {
  return one?.patient !== undefined && other?.patient !== undefined && one.patient !== other.patient;
}

function without(placements: Placement[], gap: Break): Placement[] {
  return placements.flatMap((placement) => {
    const to = placement.to ?? Number.POSITIVE_INFINITY;
    const before = placement.from < gap.from ? [{ ...placement, to: Math.min(to, gap.from) }] : [];
    const after = to > gap.to ? [{ ...placement, from: Math.max(placement.from, gap.to) }] : [];
    return [...before, ...after];
  });
}

/** Reads FHIR R4 Encounters, with Organizations and Locations for their names. */
export class FhirReader implements RecordReader {
  readonly #log: RecordLog;
  readonly #spells: SpellReader;
  readonly #sites = new Sites();
  readonly #visits = new Map<string, Visit>();
  /** An inpatient Encounter's other keys, by which a part may refer to it. */
  readonly #aliases = new Map<string, string>();
  #sharedIds = 0;
  #sawLastPage = false;

  constructor(log: RecordLog) {
    this.#log = log;
    this.#spells = new SpellReader(log);
  }

  read(text: RecordText): Promise<void> {
    this.#sawLastPage ||= !hasNextPage(text);
    return eachResource(text, (entry) => this.#take(text.name, entry));
  }

  finish(addStay: (placements: Placement[]) => void): undefined {
    const inpatients = this.#visits.values().filter(({ spell }) => spell !== undefined);
    let endless = 0;
    for (const [whole, visits] of Map.groupBy(inpatients, (visit) => this.#wholeOf(visit))) {
      if (!whole) continue;
      const spells = visits.flatMap(({ spell }) => spell ?? []).sort((a, b) => a.from - b.from);
      for (const spell of spells) if (spell.isUnderWay && (spell.to ?? 0) > this.#spells.latest) spell.to = null;
      const placements = whole.spell ? this.#within(whole.spell, spells) : this.#inTurn(spells);
      if (placements.at(-1)?.to === null && (whole.spell ?? spells.at(-1))?.lacksEnd) endless++;
      addStay(placements);
    }
    this.#warnOfDoubts(endless);
  }

  #warnOfDoubts(endless: number): void {
    const log = this.#log;
    if (endless > 0) {
      const encounters = formatCount(endless, "Encounter is", "Encounters are");
      log.warnOfAll("finished", `${encounters} marked as finished with no period.end, and counted as still in a bed`);
    }
    if (this.#sharedIds > 0) {
      const encounters = formatCount(this.#sharedIds, "Encounter has", "Encounters have");
      log.warnOfAll(
        "ids",
        `${encounters} the id of another patient's, and only one is counted. Read each server's export apart`,
      );
    }
    if (!this.#sawLastPage) log.warnOfAll("pages", "the Bundle links to a next page. Check that every page is here");
    if (this.#sites.lacksNames) {
      log.warnOfAll("names", "some hospitals go by their ids. Add the file of Organizations for their names");
    }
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
      if (isAnotherPatient(part.spell, whole.spell)) break;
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

  #placements({ from, to, breaks = [], provider, moves }: Spell): Placement[] {
    const first = moves.findLast(({ at }) => at <= from) ?? moves[0];
    const later = moves.filter((move) => move !== first && move.at > from && (to === null || move.at < to));
    const steps = [{ at: from, location: first?.location }, ...later];
    const placements = steps.map(
      ({ at, location }, index): Placement => ({
        hospital: this.#sites.hospital(provider, location),
        ward: this.#sites.ward(location),
        from: at,
        to: steps[index + 1]?.at ?? to,
      }),
    );
    return breaks.reduce(without, placements);
  }

  #take(fileName: string, entry: Entry): void {
    const { type, resource, where } = entry;
    this.#log.count("resources");
    const checked = <Schema extends z.ZodType>(schema: Schema): z.output<Schema> => {
      const asWritten = schema.safeParse(resource);
      const result = asWritten.success ? asWritten : schema.safeParse(withoutNulls(resource));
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
      spell: isVoid ? undefined : this.#spells.read(place, encounter),
    };
    if (!visit.spell) this.#log.passOver(isVoid ? "void Encounter" : "other Encounter", /./);
    const [key = place, ...others] = keysOfResource(entry, encounter);
    const earlier = this.#visits.get(key);
    if (earlier) this.#log.tally.repeats++;
    // A merge of patients changes the subject too, but not where or when the stay began.
    const beganAlike = earlier?.spell?.from === visit.spell?.from && earlier?.spell?.provider === visit.spell?.provider;
    if (isAnotherPatient(earlier?.spell, visit.spell) && !beganAlike) this.#sharedIds++;
    if (!earlier || (visit.updated - earlier.updated || visit.version - earlier.version) >= 0)
      this.#visits.set(key, visit);
    if (visit.spell || isVoid) for (const other of others) this.#aliases.set(other, key);
  }
}
