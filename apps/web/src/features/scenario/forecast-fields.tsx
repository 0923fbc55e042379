import { MODELS, type ModelName, modelNameSchema } from "@surgeplan/forecasting/schemas";
import {
  CAUTION,
  type CautionLevel,
  cautionLevelSchema,
  meanStaySchema,
  TYPED_STAY,
} from "@surgeplan/planning/schemas";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { SelectField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { limitsOf } from "./limits-of.ts";

interface Props<Value> {
  value: Value;
  onChange(value: Value): void;
}

export function CautionField({ value, onChange }: Props<CautionLevel>): ReactNode {
  return (
    <SelectField
      label="Caution"
      hint="More caution opens more beds, and leaves less risk of running out."
      value={value}
      options={cautionLevelSchema.options.map((level) => ({ value: level, label: CAUTION[level].label }))}
      onChange={({ target }) => onChange(cautionLevelSchema.parse(target.value))}
    />
  );
}

export function ModelField({ value, onChange }: Props<ModelName>): ReactNode {
  const { leastHistoryDays, usesCovariates } = MODELS[value];
  return (
    <SelectField
      label="Forecast model"
      hint={`Needs ${leastHistoryDays} days of history.${usesCovariates ? " Uses imported series such as cases or weather, and is slower." : ""}`}
      value={value}
      options={modelNameSchema.options.map((name) => ({ value: name, label: MODELS[name].label }))}
      onChange={({ target }) => onChange(modelNameSchema.parse(target.value))}
    />
  );
}

export function StayFields({
  value,
  onChange,
  hasImportedStay,
}: Props<ScenarioSettings["stay"]> & { hasImportedStay: boolean }): ReactNode {
  const choose = (from: string): void =>
    onChange(from === "mean" ? TYPED_STAY : { from: from === "imported" ? from : "history" });
  return (
    <>
      <SelectField
        label="Length of stay"
        hint="It turns admissions into occupied beds."
        value={value.from}
        options={[
          { value: "history", label: "Fitted to admissions and census" },
          { value: "mean", label: "An average that I type" },
          ...(hasImportedStay ? [{ value: "imported", label: "From the imported stays" }] : []),
        ]}
        onChange={({ target }) => choose(target.value)}
      />
      {value.from === "mean" && (
        <NumberField
          label="Average stay, in days"
          required
          {...limitsOf(meanStaySchema)}
          step="any"
          value={value.meanDays}
          onChange={(meanDays = 0) => onChange({ from: "mean", meanDays })}
        />
      )}
    </>
  );
}
