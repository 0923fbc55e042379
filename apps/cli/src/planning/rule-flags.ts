import { BadInput, type Hospital, type Override, type Problem, type TransferRules } from "@surgeplan/domain";
import { type Command, Option } from "commander";
import { groups, numberFlag } from "../flag-values.ts";

export interface RuleFlags {
  maxOccupancy?: number;
  bufferBeds?: number;
  ordered?: boolean;
  keepBaselineOpen?: boolean;
  wholeLevels?: boolean;
  aim?: "cost" | "surge-bed-days";
  evenLoad?: number;
  otherPatients?: string[];
  transfers?: boolean;
  maxTransfers?: number;
  maxPerHospitalDay?: number;
  maxPerRouteDay?: number;
  transferCost?: number;
  route?: string[];
  maxKm?: number;
  costPerKm?: number;
  location?: string[];
  ifTheyArrive?: boolean;
  uncertainty?: number;
  totalError?: number;
  rampFactor?: number;
  rampFloor?: number;
  forceOpen?: string[];
  forceShut?: string[];
  staffedBeds?: string[];
  barReceiving?: string[];
  fixTransfer?: string[];
}

export function addBedRuleFlags(command: Command): Command {
  return command
    .option("--max-occupancy <share>", "the share of usable beds that may be filled, up to 1", numberFlag)
    .option("--buffer-beds <n>", "beds kept empty at each hospital", numberFlag)
    .option("--ordered", "a unit is usable only while the one listed before it is")
    .option("--whole-levels", "a hospital's units of one surge level open together");
}

export function addTransferLimitFlags(command: Command): Command {
  return command
    .option("--transfers", "allow transfers, with no limit unless one is given")
    .option("--max-transfers <n>", "patients in all, from the first day to the last", numberFlag)
    .option("--max-per-hospital-day <n>", "patients that one hospital sends on one day", numberFlag)
    .option("--max-per-route-day <n>", "patients on one route on one day", numberFlag)
    .option("--transfer-cost <price>", "price of one transfer", numberFlag);
}

export function addRuleFlags(command: Command): Command {
  addBedRuleFlags(command.optionsGroup("Rules (these replace the problem file's):"))
    .option("--keep-baseline-open", "level-0 units are usable whenever they can be")
    .addOption(new Option("--aim <aim>", "what to minimise after shortage").choices(["cost", "surge-bed-days"]))
    .option("--even-load <price>", "price of a patient-day above a hospital's share of the census", numberFlag)
    .option("--other-patients <values...>", "HOSPITAL CENSUS STAFFED_BEDS PRICE: price on displacing other patients");
  return addTransferLimitFlags(command.optionsGroup("Transfers (any of these allows them):"))
    .option("--no-transfers", "allow none, whatever else is given")
    .option("--route <ids...>", "FROM TO: allow only the routes given")
    .option("--max-km <km>", "the longest route", numberFlag)
    .option("--cost-per-km <price>", "added to the price of a transfer", numberFlag)
    .option("--location <values...>", "HOSPITAL LATITUDE LONGITUDE")
    .option("--if-they-arrive", 'under uncertainty, plan to send "up to n, if they arrive"')
    .optionsGroup("Uncertainty:")
    .option("--uncertainty <share>", "each day's demand may be off by this share, either way", numberFlag)
    .option("--total-error <share>", "the errors add up to at most this share of all demand", numberFlag)
    .option("--ramp-factor <n>", "demand changes at most this many times as fast as expected", numberFlag)
    .option("--ramp-floor <n>", "patients a day allowed on top of --ramp-factor", numberFlag)
    .optionsGroup("Overrides (each may be repeated, and adds to the problem file's):")
    .option("--force-open <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE")
    .option("--force-shut <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE")
    .option("--staffed-beds <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE BEDS")
    .option("--bar-receiving <values...>", "HOSPITAL FIRST_DATE LAST_DATE")
    .option("--fix-transfer <values...>", "FROM TO DATE PATIENTS");
}

function given(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

export function transferRulesFrom(flags: RuleFlags, base?: TransferRules): TransferRules | undefined {
  const changes = given({
    maxTotal: flags.maxTransfers,
    maxPerHospitalDay: flags.maxPerHospitalDay,
    maxPerRouteDay: flags.maxPerRouteDay,
    cost: flags.transferCost,
    routes:
      flags.route && groups("--route", flags.route, ["from", "to"]).map((v) => ({ from: v("from"), to: v("to") })),
    maxKm: flags.maxKm,
    costPerKm: flags.costPerKm,
    ifTheyArrive: flags.ifTheyArrive,
  });
  const allowed = flags.transfers ?? (base !== undefined || Object.keys(changes).length > 0);
  return allowed ? { cost: 0, ...base, ...changes } : undefined;
}

function overridesFrom(flags: RuleFlags): Override[] {
  const unitFields = ["hospital", "unit", "first", "last"] as const;
  type Read<Name> = (name: Name) => string;
  const period = (v: Read<"hospital" | "first" | "last">): Record<"hospital" | "first" | "last", string> => ({
    hospital: v("hospital"),
    first: v("first"),
    last: v("last"),
  });
  return [
    ...groups("--force-open", flags.forceOpen, [...unitFields]).map(
      (v): Override => ({ kind: "open", unit: v("unit"), ...period(v) }),
    ),
    ...groups("--force-shut", flags.forceShut, [...unitFields]).map(
      (v): Override => ({ kind: "shut", unit: v("unit"), ...period(v) }),
    ),
    ...groups("--staffed-beds", flags.staffedBeds, [...unitFields, "beds"]).map(
      (v): Override => ({ kind: "beds", unit: v("unit"), ...period(v), beds: Number(v("beds")) }),
    ),
    ...groups("--bar-receiving", flags.barReceiving, ["hospital", "first", "last"]).map(
      (v): Override => ({ kind: "noReceiving", ...period(v) }),
    ),
    ...groups("--fix-transfer", flags.fixTransfer, ["from", "to", "date", "patients"]).map(
      (v): Override => ({
        kind: "transfer",
        from: v("from"),
        to: v("to"),
        date: v("date"),
        patients: Number(v("patients")),
      }),
    ),
  ];
}

function uncertaintyFrom(flags: RuleFlags, hospital: Hospital): Hospital["uncertainty"] {
  const share = flags.uncertainty;
  const nominal = hospital.census ?? hospital.arrivals ?? [];
  const range =
    share === undefined
      ? hospital.uncertainty
      : { lower: nominal.map((n) => n * Math.max(0, 1 - share)), upper: nominal.map((n) => n * (1 + share)) };
  const limits = given({ totalError: flags.totalError, rampFactor: flags.rampFactor, rampFloor: flags.rampFloor });
  return range && { rampFloor: 0, ...hospital.uncertainty, ...range, ...limits };
}

function hospitalsFrom(flags: RuleFlags, problem: Problem): Hospital[] {
  const hospitals = problem.hospitals.map((hospital) => ({
    ...hospital,
    uncertainty: uncertaintyFrom(flags, hospital),
  }));
  if (
    (flags.totalError ?? flags.rampFactor ?? flags.rampFloor) !== undefined &&
    !hospitals.some((h) => h.uncertainty)
  ) {
    throw new BadInput("--total-error, --ramp-factor and --ramp-floor need a range of demand: add --uncertainty");
  }
  const named = (flag: string, id: string): Hospital => {
    const hospital = hospitals.find((candidate) => candidate.id === id);
    if (!hospital) throw new BadInput(`${flag}: there is no hospital ${JSON.stringify(id)}`);
    return hospital;
  };
  for (const v of groups("--location", flags.location, ["hospital", "latitude", "longitude"])) {
    named("--location", v("hospital")).location = {
      latitude: Number(v("latitude")),
      longitude: Number(v("longitude")),
    };
  }
  for (const v of groups("--other-patients", flags.otherPatients, ["hospital", "census", "beds", "price"])) {
    named("--other-patients", v("hospital")).otherPatients = {
      census: Number(v("census")),
      staffedBeds: Number(v("beds")),
      displacementCost: Number(v("price")),
    };
  }
  return hospitals;
}

/** The result has still to be parsed, which is what checks the flags' values. */
export function withRuleFlags(problem: Problem, flags: RuleFlags): unknown {
  const overrides = [...(problem.overrides ?? []), ...overridesFrom(flags)];
  const { maxOccupancy, bufferBeds, ordered, keepBaselineOpen, wholeLevels } = flags;
  return {
    ...problem,
    ...given({ maxOccupancy, bufferBeds, ordered, keepBaselineOpen, wholeLevels, unevenLoadCost: flags.evenLoad }),
    ...(flags.aim && { aim: flags.aim === "cost" ? "cost" : "surgeBedDays" }),
    ...(overrides.length > 0 && { overrides }),
    transfers: transferRulesFrom(flags, problem.transfers),
    hospitals: hospitalsFrom(flags, problem),
  };
}
