import { BadInput, type Hospital, type Problem } from "@surgeplan/domain";
import type { Location, ScenarioSettings } from "@surgeplan/planning";
import type { Command } from "commander";
import { groups, numberFlag } from "../flag-values.ts";
import { given } from "./rule-flags.ts";

/** What is said of particular hospitals, and of their demand. */
export interface HospitalFlags {
  location?: string[];
  otherPatients?: string[];
  uncertainty?: number;
  totalError?: number;
  rampFactor?: number;
  rampFloor?: number;
}

export function addHospitalFlags(command: Command): Command {
  return command
    .optionsGroup("Hospitals (each may be repeated):")
    .option("--location <values...>", "HOSPITAL LATITUDE LONGITUDE, in place of any in the list of units")
    .option("--other-patients <values...>", "HOSPITAL CENSUS STAFFED_BEDS PRICE: price on displacing other patients")
    .optionsGroup("Uncertainty:")
    .option("--uncertainty <share>", "each day's demand may be off by this share, either way", numberFlag)
    .option("--total-error <share>", "the errors add up to at most this share of all demand", numberFlag)
    .option("--ramp-factor <n>", "demand changes at most this many times as fast as expected", numberFlag)
    .option("--ramp-floor <n>", "patients a day allowed on top of --ramp-factor", numberFlag);
}

export function locationsFrom(flags: HospitalFlags): Location[] {
  return groups("--location", flags.location, ["hospital", "latitude", "longitude"]).map(({ word, number }) => ({
    id: word("hospital"),
    latitude: number("latitude"),
    longitude: number("longitude"),
  }));
}

function otherPatientsFrom(flags: HospitalFlags): NonNullable<ScenarioSettings["otherPatients"]> {
  return groups("--other-patients", flags.otherPatients, ["hospital", "census", "beds", "price"]).map(
    ({ word, number }) => ({
      hospital: word("hospital"),
      census: number("census"),
      staffedBeds: number("beds"),
      displacementCost: number("price"),
    }),
  );
}

function uncertaintyFrom(flags: HospitalFlags, hospital: Hospital): Hospital["uncertainty"] {
  const share = flags.uncertainty;
  if (share !== undefined && share < 0) throw new BadInput("--uncertainty must be 0 or more");
  const nominal = hospital.census ?? hospital.arrivals ?? [];
  const range =
    share === undefined
      ? hospital.uncertainty
      : { lower: nominal.map((n) => n * Math.max(0, 1 - share)), upper: nominal.map((n) => n * (1 + share)) };
  const limits = given({ totalError: flags.totalError, rampFactor: flags.rampFactor, rampFloor: flags.rampFloor });
  return range && { rampFloor: 0, ...hospital.uncertainty, ...range, ...limits };
}

/** The result has still to be parsed, which is what checks the flags' values. */
export function hospitalsFrom(flags: HospitalFlags, problem: Problem): Hospital[] {
  const hospitals = problem.hospitals.map((hospital) => ({
    ...hospital,
    uncertainty: uncertaintyFrom(flags, hospital),
  }));
  const limitsRange = (flags.totalError ?? flags.rampFactor ?? flags.rampFloor) !== undefined;
  if (limitsRange && !hospitals.some(({ uncertainty }) => uncertainty)) {
    throw new BadInput("--total-error, --ramp-factor and --ramp-floor need a range of demand: add --uncertainty");
  }
  const named = (flag: string, id: string): Hospital => {
    const hospital = hospitals.find((candidate) => candidate.id === id);
    if (!hospital) throw new BadInput(`${flag}: there is no hospital ${JSON.stringify(id)}`);
    return hospital;
  };
  for (const { id, ...location } of locationsFrom(flags)) named("--location", id).location = location;
  for (const { hospital, ...others } of otherPatientsFrom(flags)) {
    named("--other-patients", hospital).otherPatients = others;
  }
  return hospitals;
}
