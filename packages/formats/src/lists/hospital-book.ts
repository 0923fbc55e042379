import type { ListedHospital } from "@surgeplan/domain";
import { isMissing } from "../cells/words.ts";
import type { Row } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import { HOSPITAL, HOSPITAL_NAME, names, type Vocabulary } from "../table/vocabulary.ts";
import { quoted } from "../wording.ts";

export const HOSPITAL_VOCABULARY: Vocabulary = [
  ["hospital", HOSPITAL],
  ["hospitalName", HOSPITAL_NAME],
  [
    "latitude",
    { names: names("latitude, lat, latitud, latitudine, breitengrad, breedtegraad"), mentions: /\blat(itude)?\b/ },
  ],
  [
    "longitude",
    {
      names: names("longitude, lon, long, lng, longitud, longitudine, längengrad, lengtegraad"),
      mentions: /\b(lon|lng|longitude)\b/,
    },
  ],
];

const DEGREES = { latitude: { most: 90, negative: "S" }, longitude: { most: 180, negative: "W" } };

/** Collects hospitals' names and positions, which a list may give once or on every row. */
export class HospitalBook {
  readonly #table: Table;
  readonly #hospitals = new Map<string, ListedHospital>();

  constructor(table: Table) {
    this.#table = table;
  }

  record(id: string, row: Row): void {
    const table = this.#table;
    const [latitude, longitude] = [this.#degrees(row, "latitude"), this.#degrees(row, "longitude")];
    if ((latitude === null) !== (longitude === null)) {
      throw table.fault(row, undefined, `${quoted(id)} has only one of latitude and longitude`);
    }
    const given = { id, name: table.text(row, "hospitalName") || null, latitude, longitude };
    const known = this.#hospitals.get(id) ?? given;
    for (const field of ["name", "latitude", "longitude"] as const) {
      if (given[field] === null || known[field] === null || given[field] === known[field]) continue;
      throw table.fault(
        row,
        undefined,
        `${quoted(id)} has the ${field} ${quoted(given[field])} here, but ${quoted(known[field])} above`,
      );
    }
    this.#hospitals.set(id, {
      id,
      name: known.name ?? given.name,
      latitude: known.latitude ?? latitude,
      longitude: known.longitude ?? longitude,
    });
  }

  hospitals(): ListedHospital[] {
    return [...this.#hospitals.values()];
  }

  /** Degrees never reach a thousand, so a mark is always decimal. */
  #degrees(row: Row, role: keyof typeof DEGREES): number | null {
    const table = this.#table;
    const cell = table.cell(row, role);
    if (isMissing(cell)) return null;
    const [, figure = "", side] =
      /^([-+]?\d*[.,]?\d+(?:e[-+]?\d+)?) ?°? ?([NSEW])?$/i.exec(String(cell).normalize("NFKC").replace("−", "-")) ?? [];
    const { most, negative } = DEGREES[role];
    const degrees = Number.parseFloat(figure.replace(",", "."));
    if (Math.abs(degrees) <= most) return side?.toUpperCase() === negative ? -degrees : degrees;
    throw table.fault(
      row,
      table.at[role],
      `${quoted(cell)} is not a ${role} in decimal degrees, from -${most} to ${most}`,
    );
  }
}
