import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { addDays, type DailyCount } from "@surgeplan/domain";
import { type Fit, fitSchema } from "@surgeplan/forecasting";
import { z } from "zod";
import { referenceCounts, referenceRows, referenceText } from "./reference.ts";

/** Somewhere to forecast, from each `every` days between two dates. */
export interface Place {
  name: string;
  counts: DailyCount[];
  from: string;
  to: string;
  every: number;
  /** The source of the shipped fit that this data is part of, if any. */
  source?: string;
}

const SOURCE_OF_SURGE = {
  "north-london": "england-covid",
  "south-london": "england-covid",
  "greater-manchester": "england-covid",
  "wallonia-omicron": "belgium",
  "ile-de-france-icu": "france",
  "brittany-icu": "france",
  slovenia: "slovenia",
  "slovenia-icu": "slovenia",
  "yorkshire-flu": "england-flu",
};
/** Not 7, so that every weekday is scored. */
const EVERY_DAYS = 2;

/** The fit that has not seen the place's source; none where the shipped one has not. */
export async function fitFor({ source }: Place, folder: string | undefined): Promise<Fit | undefined> {
  if (!source || !folder) return undefined;
  const fit = fitSchema.parse(JSON.parse(await readFile(join(folder, `${source}.json`), "utf8")));
  if (fit.sources.includes(source)) throw new Error(`${source}.json in ${folder} has seen ${source}`);
  return fit;
}

export async function surges(): Promise<Place[]> {
  const places: Place[] = [];
  for (const [name, source] of Object.entries(SOURCE_OF_SURGE)) {
    const settings = JSON.parse(await referenceText(`../cases/surges/${name}/surge.json`));
    const { start, days } = z.object({ start: z.string(), days: z.int() }).parse(settings);
    const counts = await referenceCounts(`../cases/surges/${name}/history.csv`);
    places.push({ name, source, counts, from: addDays(start, -1), to: addDays(start, days - 2), every: EVERY_DAYS });
  }
  return places;
}

async function trustsOf(file: string, trusts: string): Promise<DailyCount[]> {
  return (await referenceCounts(file)).filter(({ hospital }) => trusts.split(" ").includes(hospital));
}

/** Demand without a wave. */
export async function ordinaryTimes(): Promise<Place[]> {
  const places = [
    {
      name: "winter-2017-18",
      counts: await trustsOf("nhs-all-causes-2017-18.csv", "R1H RAL RJ2 RJZ RAP RKE RQX"),
      from: "2017-12-11",
      to: "2018-02-18",
    },
    {
      name: "winter-2016-17",
      source: "england-2016-17",
      counts: await trustsOf("nhs-all-causes-2016-17.csv", "RAE RCD RR8 RXF RL4 RNA RRK RXK"),
      from: "2016-12-16",
      to: "2017-02-26",
    },
    {
      name: "steady-synthetic",
      counts: await referenceCounts("../cases/reports/clean.csv"),
      from: "2025-11-26",
      to: "2026-01-10",
    },
  ];
  return places.map((place) => ({ ...place, every: EVERY_DAYS }));
}

/** The places and weekly dates of published work. */
export async function publishedPlaces(): Promise<Place[]> {
  const england = await referenceCounts("nhs-england.csv");
  const systems = Map.groupBy(await referenceRows("nhs-systems.csv"), ([system = ""]) => system);
  const trusts = [...systems].map(([name, rows]) => ({
    name,
    source: "england-covid",
    counts: england.filter(({ hospital }) => rows.some(([, id]) => id === hospital)),
    from: "2020-10-04",
    to: "2021-03-21",
    every: 7,
  }));
  const counts = await referenceCounts("belgium.csv");
  return [...trusts, { name: "belgium", source: "belgium", counts, from: "2021-07-05", to: "2022-06-27", every: 7 }];
}
