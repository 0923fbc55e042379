import type { RuleField } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import type { z } from "zod";
import { CheckField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid } from "~/ui/section.tsx";

interface Props<Rules, Name extends keyof Rules & string> {
  fields: Record<Name, RuleField<Rules>>;
  /** It says what a blank stands for. */
  shape: Record<NoInfer<Name>, z.ZodType>;
  rules: Rules;
  onChange(rules: Rules): void;
  /** Whether every hospital has coordinates. */
  located?: boolean;
}

/** One form field for each rule in a table of them: the numbers in a grid, and then the switches. */
export function RuleFields<Rules, Name extends keyof Rules & string>(props: Props<Rules, Name>): ReactNode {
  const { fields, shape, rules, onChange, located } = props;
  const names = Object.keys(fields) as Name[];
  const set = (name: Name, value: number | true | undefined): void =>
    onChange({ ...rules, [name]: value ?? shape[name].parse(undefined) });

  const numberField = (name: Name): ReactNode => {
    const { input, label, hint, needsLocations } = fields[name];
    const value = rules[name];
    const unavailable = needsLocations && !located;
    return (
      <NumberField
        key={name}
        label={label}
        hint={unavailable ? "Needs every hospital's coordinates, on the Data page." : hint}
        disabled={unavailable}
        step={input === "count" ? 1 : "any"}
        {...(input === "share" && { percent: true, required: true, min: 1, max: 100 })}
        value={typeof value === "number" ? value : undefined}
        onChange={(typed) => set(name, typed)}
      />
    );
  };
  const switchField = (name: Name): ReactNode => (
    <CheckField
      key={name}
      label={fields[name].label}
      hint={fields[name].hint}
      checked={rules[name] === true}
      onChange={({ target }) => set(name, target.checked || undefined)}
    />
  );
  return (
    <>
      <FieldGrid>{names.filter((name) => fields[name].input !== "switch").map(numberField)}</FieldGrid>
      {names.filter((name) => fields[name].input === "switch").map(switchField)}
    </>
  );
}
