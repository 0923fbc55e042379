import type { ListedUnit } from "@surgeplan/domain";
import type { Location } from "@surgeplan/planning";
import { load } from "../load-tables.ts";

/** The units, and the coordinates of those hospitals that the list gives them for. */
export async function loadUnitList(path: string): Promise<{ units: ListedUnit[]; locations: Location[] }> {
  const { units, hospitals } = await load(path, (formats) => formats.readUnitList);
  const locations = hospitals.flatMap(({ id, latitude, longitude }) =>
    latitude === null || longitude === null ? [] : { id, latitude, longitude },
  );
  return { units, locations };
}
