// How people meet each rule that is one number or a switch. Its flag, its form field and its words all come from here.
import { formatCount, formatNumber, formatPercent, type PlanningRules, type TransferRules } from "@surgeplan/domain";
import { MINIMUM_DAYS_WITHOUT_COSTS } from "./minimum-days.ts";

export interface RuleField<Rules> {
  /** A `share` is typed as a percentage on a page, and from 0 to 1 as a flag. */
  input: "switch" | "count" | "amount" | "share";
  flag: string;
  help: string;
  label: string;
  hint: string;
  /** It can be used only when every hospital has coordinates. */
  needsLocations?: boolean;
  /** `false` where there is nothing to say. */
  describe(rules: Rules): string | false;
}

/** These have forms of their own. Any other rule needs a field here, or the type checker objects. */
export type BedRule = Exclude<keyof PlanningRules, "aim" | "unevenLoadCost" | "transfers" | "overrides">;
export type TransferRule = Exclude<keyof TransferRules, "routes" | "ifTheyArrive">;

const UNLESS_COSTED = `${MINIMUM_DAYS_WITHOUT_COSTS} where the list of units gives no costs, and otherwise 0`;

export const BED_RULES: Record<BedRule, RuleField<PlanningRules>> = {
  maxOccupancy: {
    input: "share",
    flag: "--max-occupancy <share>",
    help: "the share of usable beds that may be filled, up to 1",
    label: "Fullest allowed, %",
    hint: "A hospital above this counts as short of beds.",
    describe: ({ maxOccupancy }) => `At most ${formatPercent(maxOccupancy, 1)} full`,
  },
  bufferBeds: {
    input: "amount",
    flag: "--buffer-beds <n>",
    help: "beds kept empty at each hospital",
    label: "Beds kept empty",
    hint: "At each hospital, for emergencies.",
    describe: ({ bufferBeds }) => bufferBeds > 0 && `${formatCount(bufferBeds, "bed")} kept empty`,
  },
  minOpenDays: {
    input: "count",
    flag: "--min-open-days <n>",
    help: `the fewest days for which a unit opens (default: ${UNLESS_COSTED})`,
    label: "Fewest days open",
    hint: `Once a unit opens. Blank is ${UNLESS_COSTED}.`,
    describe: ({ minOpenDays = 0 }) => minOpenDays > 0 && `units open for at least ${formatCount(minOpenDays, "day")}`,
  },
  minShutDays: {
    input: "count",
    flag: "--min-shut-days <n>",
    help: `the fewest days for which a unit shuts (default: ${UNLESS_COSTED})`,
    label: "Fewest days shut",
    hint: `Once a unit is stood down. Blank is ${UNLESS_COSTED}.`,
    describe: ({ minShutDays = 0 }) => minShutDays > 0 && `units shut for at least ${formatCount(minShutDays, "day")}`,
  },
  keepBaselineOpen: {
    input: "switch",
    flag: "--keep-baseline-open",
    help: "level-0 units are usable whenever they can be",
    label: "Keep baseline units open",
    hint: "Otherwise the plan may hand a quiet baseline unit back to other patients.",
    describe: ({ keepBaselineOpen }) => (keepBaselineOpen ? "baseline units stay open" : "baseline units may shut"),
  },
  ordered: {
    input: "switch",
    flag: "--ordered",
    help: "a unit is usable only while the one listed before it is",
    label: "Open units in the order listed",
    hint: "Easier to follow, but a better-sized unit cannot be picked.",
    describe: ({ ordered }) => ordered && "in the order listed",
  },
  wholeLevels: {
    input: "switch",
    flag: "--whole-levels",
    help: "a hospital's units of one surge level open together",
    label: "Open whole surge levels together",
    hint: "A hospital's units of one level open and shut on the same days.",
    describe: ({ wholeLevels = false }) => wholeLevels && "whole levels together",
  },
};

export const TRANSFER_RULES: Record<TransferRule, RuleField<TransferRules>> = {
  maxTotal: {
    input: "count",
    flag: "--max-transfers <n>",
    help: "patients in all, from the first day to the last",
    label: "Most transfers in all",
    hint: "Arriving patients sent to another hospital. Blank is no limit.",
    describe: ({ maxTotal }) => (maxTotal === undefined ? "No limit in all" : `Up to ${formatNumber(maxTotal)} in all`),
  },
  runningTotal: {
    input: "switch",
    flag: "--running-total",
    help: "transfers made under the --adopted plan, and those before it, count against --max-transfers",
    label: "Count earlier transfers against the limit",
    hint: "In a re-plan, those of the adopted plan and the plans before it. Otherwise each plan has the whole limit.",
    describe: ({ runningTotal = false }) => runningTotal && "counting those of earlier plans",
  },
  maxPerHospitalDay: {
    input: "count",
    flag: "--max-per-hospital-day <n>",
    help: "patients that one hospital sends on one day",
    label: "Most from one hospital in a day",
    hint: "Blank is no limit.",
    describe: ({ maxPerHospitalDay: most }) => most !== undefined && `at most ${most} from a hospital in a day`,
  },
  maxPerRouteDay: {
    input: "count",
    flag: "--max-per-route-day <n>",
    help: "patients on one route on one day",
    label: "Most on one route in a day",
    hint: "Blank is no limit.",
    describe: ({ maxPerRouteDay: most }) => most !== undefined && `at most ${most} on a route in a day`,
  },
  cost: {
    input: "amount",
    flag: "--transfer-cost <price>",
    help: "price of one transfer",
    label: "Cost of one transfer",
    hint: "In the same terms as the units' costs. Higher means fewer transfers.",
    describe: ({ cost }) => `cost ${cost} each`,
  },
  maxKm: {
    input: "amount",
    flag: "--max-km <km>",
    help: "the longest route",
    label: "Longest transfer, km",
    hint: "In a straight line. Blank is no limit.",
    needsLocations: true,
    describe: ({ maxKm }) => maxKm !== undefined && `within ${maxKm} km`,
  },
  costPerKm: {
    input: "amount",
    flag: "--cost-per-km <price>",
    help: "added to the price of a transfer",
    label: "Cost for each km",
    hint: "Favours nearer hospitals.",
    needsLocations: true,
    describe: ({ costPerKm }) => costPerKm !== undefined && `${costPerKm} a km`,
  },
};
