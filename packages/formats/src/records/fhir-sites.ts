import { nameIn } from "../cells/words.ts";
import { keyOfReference, type Reference, type Site } from "./fhir-resources.ts";

/** Nothing real is nested deeper, and a faulty export may run in a circle. */
export const DEEPEST_NESTING = 10;
const WITHIN_A_WARD = new Set(["bd", "ro"]);
const WITHIN_A_HOSPITAL = new Set(["dept", "team"]);

/** The names of hospitals and wards, from Organizations and Locations. */
export class Sites {
  readonly #organizations = new Map<string, Site>();
  readonly #locations = new Map<string, Site>();
  /** Set once a hospital has had to go by its id. */
  lacksNames = false;

  add(type: "Organization" | "Location", keys: string[], site: Site): void {
    for (const key of keys) (type === "Location" ? this.#locations : this.#organizations).set(key, site);
  }

  /** The provider, or the hospital that it is a department of. Failing that, whoever manages the location. */
  hospital(provider: Reference | undefined, location: Reference | undefined): string {
    const manager = lineage(this.#locations, location).find((site) => site.managingOrganization)?.managingOrganization;
    const reference = provider ?? manager;
    if (!reference) return "";
    const isDepartment = ({ type = [] }: Site): boolean =>
      type.some(({ coding = [] }) => coding.some(({ code = "" }) => WITHIN_A_HOSPITAL.has(code)));
    const organizations = lineage(this.#organizations, reference);
    const name = (organizations.find((site) => !isDepartment(site)) ?? organizations.at(-1))?.name ?? reference.display;
    this.lacksNames ||= !name;
    return nameIn(name || idOf(reference));
  }

  /** The location, or the ward that it is a bed or a room of. */
  ward(location: Reference | undefined): string {
    const isInWard = ({ physicalType }: Site): boolean =>
      physicalType?.coding?.some(({ code = "" }) => WITHIN_A_WARD.has(code)) ?? false;
    const locations = lineage(this.#locations, location);
    const name = (locations.find((site) => !isInWard(site)) ?? locations.at(-1))?.name ?? location?.display;
    return nameIn(name || (location && idOf(location)));
  }
}

function idOf(reference: Reference): string | undefined {
  return keyOfReference(reference)
    ?.split(/[/|:#]/)
    .at(-1);
}

/** A site, and then each that it is part of. */
function lineage(sites: Map<string, Site>, reference: Reference | undefined): Site[] {
  const found: Site[] = [];
  for (let next = reference; next && found.length < DEEPEST_NESTING; ) {
    const site = sites.get(keyOfReference(next) ?? "");
    if (site) found.push(site);
    next = site?.partOf;
  }
  return found;
}
