import {
  formatCount,
  formatDate,
  formatDates,
  formatList,
  formatPercent,
  type NameOf,
  type Override,
} from "@surgeplan/domain";
import { MODELS } from "@surgeplan/forecasting/schemas";
import { BED_RULES, TRANSFER_RULES } from "./rule-fields.ts";
import { CAUTION, type ScenarioSettings as Settings } from "./schema.ts";

export const AIMS = { cost: "Lowest cost", surgeBedDays: "Fewest surge bed-days" };

function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** Words for a setting, unless it is unset. */
function when(value: number | undefined, words: (value: number) => string): string | undefined {
  return value === undefined ? undefined : words(value);
}

export function describeWhatIf({ demand }: Settings): string {
  if (demand.from !== "forecast") return "";
  const { scale, soonerDays } = demand.whatIf;
  const changes = joined(
    scale !== 1 && `Admissions ${formatPercent(Math.abs(scale - 1))} ${scale > 1 ? "worse" : "better"}`,
    soonerDays !== 0 && `Peak ${formatCount(Math.abs(soonerDays), "day")} ${soonerDays > 0 ? "sooner" : "later"}`,
  );
  return changes || "As forecast";
}

export function describeRisk({ maxRisk }: Settings): string {
  return when(maxRisk, (risk) => `At most a ${formatPercent(risk, 1)} chance of overflow`) ?? "No limit set on risk";
}

export function describeTransfers({ rules: { transfers } }: Settings): string {
  if (!transfers) return "Not allowed";
  return joined(
    ...Object.values(TRANSFER_RULES).map(({ describe }) => describe(transfers)),
    transfers.routes && `only ${formatCount(transfers.routes.length, "route")}`,
    transfers.ifTheyArrive === false && "only patients sure to arrive",
  );
}

export function describeBeds({ rules }: Settings): string {
  return joined(...Object.values(BED_RULES).map(({ describe }) => describe(rules)));
}

export function describeAim({ rules, replan }: Settings): string {
  return joined(
    AIMS[rules.aim ?? "cost"],
    when(rules.unevenLoadCost, (cost) => `uneven load costs ${cost}`),
    replan &&
      `close to the adopted plan (${replan.unitChangeCost} a unit-day, ${replan.transferChangeCost} a transfer)`,
  );
}

export function describeStay({ stay }: Settings): string {
  if (stay.from === "mean") return `Stays average ${formatCount(stay.meanDays, "day")}`;
  return stay.from === "history" ? "Stays fitted to the history" : "Stays as imported";
}

export function describeEffort({ seconds, work, seed }: Settings): string {
  return `${work ? `${work} million moves` : formatCount(seconds, "second")} of search${seed === 1 ? "" : `, seed ${seed}`}`;
}

function describeReports({ asReported = [] }: Settings, nameOf: NameOf): string {
  if (asReported === "all") return "Used just as reported";
  return asReported.length > 0 ? `Used just as reported at ${formatList(asReported.map(nameOf))}` : "";
}

function describeCaution({ demand }: Settings): string {
  if (demand.from !== "forecast") return "";
  const { level, interval, totalError, rampFactor } = demand.caution;
  return joined(
    CAUTION[level].label,
    when(interval, (band) => `${formatPercent(band)} band`),
    when(totalError, (error) => `total error ${formatPercent(error)}`),
    when(rampFactor, (factor) => `change up to ${factor} times the forecast's`),
  );
}

function describeOverride(override: Override, nameOf: NameOf): string {
  if (override.kind === "transfer") {
    return `${formatCount(override.patients, "patient")} from ${nameOf(override.from)} to ${nameOf(override.to)} on ${formatDate(override.date)}`;
  }
  const dates = formatDates(override.first, override.last);
  if (override.kind === "noReceiving") return `${nameOf(override.hospital)} receives nobody, ${dates}`;
  const state = override.kind === "beds" ? `has ${formatCount(override.beds, "bed")}` : `is ${override.kind}`;
  return `${override.unit} at ${nameOf(override.hospital)} ${state}, ${dates}`;
}

function describeLists(
  { rules, unitCosts = [], otherPatients = [] }: Settings,
  nameOf: NameOf,
): Record<string, string[]> {
  const daily = (value: number | number[] | undefined): string => [value ?? "as listed"].flat().join(" ");
  return {
    Routes: (rules.transfers?.routes ?? []).map(({ from, to, maxPerDay, cost }) =>
      joined(
        `${nameOf(from)} to ${nameOf(to)}`,
        when(maxPerDay, (most) => `${most} a day`),
        when(cost, (price) => `cost ${price}`),
      ),
    ),
    Overrides: (rules.overrides ?? []).map((override) => describeOverride(override, nameOf)),
    "Unit costs": unitCosts.map(
      (row) =>
        `${row.unit} at ${nameOf(row.hospital)}: bed-day ${daily(row.bedDayCost)}, unit-day ${daily(row.unitDayCost)}, opening ${daily(row.conversionCost)}`,
    ),
    "Other patients": otherPatients.map(
      (row) =>
        `${nameOf(row.hospital)}: ${daily(row.census)} in ${daily(row.staffedBeds)} beds, at ${row.displacementCost} a patient-day`,
    ),
  };
}

/** Every setting in words, under the same headings for any scenario. One that does not apply is empty. */
export function describeSettings(settings: Settings, nameOf: NameOf): Record<string, string> {
  const { demand, days } = settings;
  return {
    Demand:
      demand.from === "observed"
        ? joined(
            `As reported, from ${formatDate(demand.start)}`,
            demand.startReady && "starting with the units already needed",
          )
        : `Forecast: ${demand.outside ?? MODELS[demand.model].label}`,
    Length: formatCount(days, "day"),
    Caution: describeCaution(settings),
    "What if": describeWhatIf(settings),
    Risk: describeRisk(settings),
    Transfers: describeTransfers(settings),
    Beds: describeBeds(settings),
    Aim: describeAim(settings),
    ...Object.fromEntries(
      Object.entries(describeLists(settings, nameOf)).map(([heading, lines]) => [heading, lines.join("\n")]),
    ),
    Reports: describeReports(settings, nameOf),
    Holidays: demand.from === "forecast" ? formatList((demand.holidays ?? []).map(formatDate)) : "",
    Stays: describeStay(settings),
    Search: describeEffort(settings),
  };
}
