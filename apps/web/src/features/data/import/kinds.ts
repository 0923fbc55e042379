import type { FileKind, ReadOptions, Role } from "@surgeplan/formats";

export const KIND_NAMES: Record<FileKind, string> = {
  history: "Admissions and census",
  units: "Units",
  hospitals: "Hospitals",
  stays: "List of stays",
  "stay-table": "Length-of-stay table",
  covariates: "Covariates",
  forecast: "Outside forecast",
};

export const DISEASE_NAMES: Record<NonNullable<ReadOptions["disease"]>, string> = {
  "covid-19": "COVID-19",
  influenza: "Influenza",
  rsv: "RSV",
  all: "Every cause",
};

export const PATIENT_NAMES: Record<NonNullable<ReadOptions["patients"]>, string> = {
  all: "All inpatients",
  adult: "Adults",
  paediatric: "Children",
  icu: "All in intensive care",
  "adult-icu": "Adults in intensive care",
  "paediatric-icu": "Children in intensive care",
};

/** The columns that are always asked about. Any other that was recognised is shown too. */
export const MAIN_ROLES: Record<FileKind, Role[]> = {
  history: ["date", "hospital", "admissions", "census"],
  units: ["hospital", "unit", "beds", "level"],
  hospitals: ["hospital", "hospitalName", "latitude", "longitude"],
  stays: ["hospital", "admitted", "discharged"],
  "stay-table": ["day", "inBed"],
  covariates: ["date", "hospital"],
  forecast: ["date", "hospital"],
};

export const OTHER_ROLES: Record<FileKind, Role[]> = {
  history: ["hospitalName", "measure", "value"],
  units: [
    ...(["open", "setupDays", "teardownDays", "bedDayCost", "unitDayCost", "conversionCost"] as const),
    ...(["hospitalName", "latitude", "longitude"] as const),
  ],
  hospitals: [],
  stays: ["stayId"],
  "stay-table": ["hospital", "leaving"],
  covariates: ["measure", "value", "published"],
  forecast: ["measure", "low", "middle", "high", "quantile", "value", "published", "horizon"],
};

export const ROLE_NAMES: Record<Role, string> = {
  date: "Date",
  hospital: "Hospital",
  hospitalName: "Hospital's full name",
  admissions: "Admissions",
  census: "Census",
  measure: "What each row counts",
  value: "Figure",
  unit: "Unit",
  beds: "Beds",
  level: "Surge level",
  open: "Open now",
  setupDays: "Days to set up",
  teardownDays: "Days to take down",
  bedDayCost: "Cost per bed-day",
  unitDayCost: "Cost per day open",
  conversionCost: "Cost to open",
  latitude: "Latitude",
  longitude: "Longitude",
  admitted: "Admitted",
  discharged: "Discharged",
  stayId: "Identifier of the stay",
  day: "Days after admission",
  inBed: "Share still in a bed",
  leaving: "Patients leaving",
  published: "Published on",
  outputType: "Type of value",
  quantile: "Quantile",
  horizon: "Horizon",
  model: "Model",
  low: "Low",
  middle: "Middle",
  high: "High",
};
