import type { Override, PlanningRules, TransferRules } from "@surgeplan/domain";
import { BED_RULES, type BedRule, type RuleField, TRANSFER_RULES } from "@surgeplan/planning/wording";
import { type Command, Option } from "commander";
import { groups, numberFlag } from "../flag-values.ts";

export interface RuleFlags extends Partial<Pick<PlanningRules, BedRule>> {
  aim?: "cost" | "surge-bed-days";
  evenLoad?: number;
  transfers?: boolean;
  route?: string[];
  ifTheyArrive?: boolean;
  forceOpen?: string[];
  forceShut?: string[];
  staffedBeds?: string[];
  barReceiving?: string[];
  fixTransfer?: string[];
}

type Field = Pick<RuleField<never>, "input" | "flag" | "help">;

function optionFor({ input, flag, help }: Field): Option {
  const option = new Option(flag, help);
  return input === "switch" ? option : option.argParser(numberFlag);
}

export function addFieldFlags(command: Command, fields: Field[]): Command {
  for (const field of fields) command.addOption(optionFor(field));
  return command;
}

export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;
}

/** The rules of a table whose flags were given. Their values are checked when the rules are parsed. */
function rulesGiven<Rules>(fields: Record<string, RuleField<Rules>>, flags: RuleFlags): Partial<Rules> {
  const values = new Map<string, unknown>(Object.entries(flags));
  const rules = Object.entries(fields).map(([name, field]) => [name, values.get(optionFor(field).attributeName())]);
  return given(Object.fromEntries(rules));
}

/** All but `--keep-baseline-open`, since some commands keep baseline units open unasked. */
export function addBedRuleFlags(command: Command): Command {
  const { keepBaselineOpen: _, ...fields } = BED_RULES;
  return addFieldFlags(command, Object.values(fields));
}

export function bedRulesFrom(flags: RuleFlags): Partial<Pick<PlanningRules, BedRule>> {
  return rulesGiven(BED_RULES, flags);
}

const { runningTotal, maxKm, costPerKm, ...TRANSFER_LIMITS } = TRANSFER_RULES;

export function addTransferLimitFlags(command: Command): Command {
  command.option("--transfers", "allow transfers, with no limit unless one is given");
  return addFieldFlags(command, Object.values(TRANSFER_LIMITS));
}

export function addRouteFlags(command: Command): Command {
  return addFieldFlags(command.option("--route <ids...>", "FROM TO: allow only the routes given"), [maxKm, costPerKm]);
}

export function addOverrideFlags(command: Command): Command {
  return command
    .option("--force-open <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE")
    .option("--force-shut <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE")
    .option("--staffed-beds <values...>", "HOSPITAL UNIT FIRST_DATE LAST_DATE BEDS")
    .option("--bar-receiving <values...>", "HOSPITAL FIRST_DATE LAST_DATE")
    .option("--fix-transfer <values...>", "FROM TO DATE PATIENTS");
}

export function aimOption(): Option {
  return new Option("--aim <aim>", "what to minimise after shortage").choices(["cost", "surge-bed-days"]);
}

export function addRuleFlags(command: Command): Command {
  addBedRuleFlags(command.optionsGroup("Rules (these replace the problem file's):"))
    .addOption(optionFor(BED_RULES.keepBaselineOpen))
    .addOption(aimOption())
    .option("--even-load <price>", "price of a patient-day above a hospital's share of the census", numberFlag);
  addRouteFlags(addTransferLimitFlags(command.optionsGroup("Transfers (any of these allows them):")))
    .addOption(optionFor(runningTotal))
    .option("--if-they-arrive", 'under uncertainty, plan to send "up to n, if they arrive"')
    .option("--no-transfers", "allow none, whatever else is given");
  return addOverrideFlags(command.optionsGroup("Overrides (each may be repeated, and adds to the problem file's):"));
}

export function transferRulesFrom(flags: RuleFlags, base?: TransferRules): TransferRules | undefined {
  const routes = groups("--route", flags.route, ["from", "to"]).map(({ word }) => ({
    from: word("from"),
    to: word("to"),
  }));
  const changes = {
    ...rulesGiven(TRANSFER_RULES, flags),
    ...given({ routes: flags.route && routes, ifTheyArrive: flags.ifTheyArrive }),
  };
  const allowed = flags.transfers ?? (base !== undefined || Object.keys(changes).length > 0);
  return allowed ? { cost: 0, ...base, ...changes } : undefined;
}

export function overridesFrom(flags: RuleFlags): Override[] {
  const unitFields = ["hospital", "unit", "first", "last"] as const;
  type Period = "hospital" | "first" | "last";
  const period = (word: (name: Period) => string): Record<Period, string> => ({
    hospital: word("hospital"),
    first: word("first"),
    last: word("last"),
  });
  return [
    ...groups("--force-open", flags.forceOpen, [...unitFields]).map(
      ({ word }): Override => ({ kind: "open", unit: word("unit"), ...period(word) }),
    ),
    ...groups("--force-shut", flags.forceShut, [...unitFields]).map(
      ({ word }): Override => ({ kind: "shut", unit: word("unit"), ...period(word) }),
    ),
    ...groups("--staffed-beds", flags.staffedBeds, [...unitFields, "beds"]).map(
      ({ word, number }): Override => ({ kind: "beds", unit: word("unit"), ...period(word), beds: number("beds") }),
    ),
    ...groups("--bar-receiving", flags.barReceiving, ["hospital", "first", "last"]).map(
      ({ word }): Override => ({ kind: "noReceiving", ...period(word) }),
    ),
    ...groups("--fix-transfer", flags.fixTransfer, ["from", "to", "date", "patients"]).map(
      ({ word, number }): Override => ({
        kind: "transfer",
        from: word("from"),
        to: word("to"),
        date: word("date"),
        patients: number("patients"),
      }),
    ),
  ];
}

/** The rules that the flags change, on top of those of a problem file if there is one. */
export function rulesFrom(flags: RuleFlags, base?: PlanningRules): Partial<PlanningRules> {
  const overrides = [...(base?.overrides ?? []), ...overridesFrom(flags)];
  return {
    ...bedRulesFrom(flags),
    ...given({ unevenLoadCost: flags.evenLoad }),
    ...(flags.aim && { aim: flags.aim === "cost" ? "cost" : "surgeBedDays" }),
    ...(overrides.length > 0 && { overrides }),
    transfers: transferRulesFrom(flags, base?.transfers),
  };
}
