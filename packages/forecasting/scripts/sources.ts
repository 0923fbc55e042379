import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { DailyCount } from "@surgeplan/domain";
import { type History, toHistory } from "../src/history/history.ts";
import { times } from "../src/math/series.ts";
import { simulatedSystem } from "../src/synthetic/systems.ts";
import { simulatedWinter } from "../src/synthetic/winters.ts";
import type { Material } from "./pools.ts";

interface Source extends Pick<Material, "share"> {
  files: string[];
  /** A national file is cut into systems of about this many hospitals. */
  systemSize?: number;
  lastDate?: string;
  blankAdmissionsAreZero?: boolean;
}

/** nhs-all-causes-2017-18.csv, and US flu from 2023-10-01, are kept out of the fit that ships, to be scored on. */
export const SOURCES: Record<string, Source> = {
  "england-covid": { files: ["data/nhs-england.csv"], share: 3, systemSize: 7 },
  belgium: { files: ["data/belgium.csv"], share: 2, systemSize: 6 },
  france: { files: ["data/ile-de-france-icu.csv", "cases/surges/brittany-icu/history.csv"], share: 1.2 },
  slovenia: { files: ["data/slovenia.csv", "data/slovenia-icu.csv"], share: 2, blankAdmissionsAreZero: true },
  "england-flu": { files: ["data/nhs-flu-2022-23.csv"], share: 1, systemSize: 8 },
  "us-flu": { files: ["data/us-flu.csv"], share: 1, systemSize: 26, lastDate: "2023-09-30" },
  "england-2016-17": { files: ["data/nhs-all-causes-2016-17.csv"], share: 0.6, systemSize: 8 },
};

/** The one source that shows general wards. */
export const ORDINARY_WINTER = "england-2016-17";
/** Takes its place in the fit that leaves it out, so that that fit, like the one that ships, knows one such winter. */
export const OTHER_WINTER = "england-2017-18";

export const SYNTHETIC: Record<string, () => Material> = {
  synthetic: () => ({ systems: times(250, simulatedSystem), share: 3, everyDays: 6, undated: true }),
  "synthetic-winters": () => ({ systems: times(90, simulatedWinter), share: 3, everyDays: 8 }),
};

function sourceNamed(name: string): Source | undefined {
  const winter = SOURCES[ORDINARY_WINTER];
  return name === OTHER_WINTER && winter ? { ...winter, files: ["data/nhs-all-causes-2017-18.csv"] } : SOURCES[name];
}

/** The reference files all have the same four plain columns. */
function readCounts(path: string, { lastDate = "9999", blankAdmissionsAreZero }: Source): DailyCount[] {
  const count = (cell: string): number | null => (cell === "" || Number(cell) < 0 ? null : Number(cell));
  const [, ...lines] = readFileSync(path, "utf8").trim().split(/\r?\n/);
  return lines.flatMap((line) => {
    const [date = "", hospital = "", admitted = "", census = ""] = line.split(",");
    const admissions = count(admitted) ?? (blankAdmissionsAreZero && census !== "" ? 0 : null);
    return date > lastDate ? [] : [{ date, hospital, admissions, census: count(census) }];
  });
}

function systemsOf(source: Source, folder: string): History[] {
  return source.files.flatMap((file) => {
    const all = toHistory(readCounts(join(folder, file), source));
    const systems = Math.round(all.hospitals.length / (source.systemSize ?? all.hospitals.length));
    return times(systems, (system) => ({ ...all, hospitals: all.hospitals.filter((_, h) => h % systems === system) }));
  });
}

/** `folder` holds the public data. */
export function materialOf(name: string, folder: string): Material {
  const source = sourceNamed(name);
  const material = source
    ? { systems: systemsOf(source, folder), share: source.share, everyDays: 2 }
    : SYNTHETIC[name]?.();
  if (!material) throw new Error(`There is no source called ${name}`);
  return material;
}
