import { aimSchema } from "@surgeplan/domain";
import { AIMS, describeAim } from "@surgeplan/planning/wording";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FieldGrid, FoldedSection } from "~/ui/section.tsx";
import { type FormState, firstChoices, unitOptions } from "./form-state.ts";

type Daily = number | number[] | undefined;
type UnitCosts = NonNullable<ScenarioSettings["unitCosts"]>[number];
type OtherPatients = NonNullable<ScenarioSettings["otherPatients"]>[number];

function DailyField({
  label,
  value,
  required,
  onChange,
}: {
  label: string;
  value: Daily;
  required?: boolean;
  onChange(value: Daily): void;
}): ReactNode {
  const read = (text: string): Daily => {
    const numbers = text.split(/\s+/).filter(Boolean).map(Number);
    return numbers.length > 1 ? numbers : numbers[0];
  };
  return (
    <TextField
      label={label}
      required={required}
      pattern="\s*(\d+(\.\d+)?(\s+|$))*"
      title="One number, or one for each day with spaces between"
      defaultValue={[value ?? []].flat().join(" ")}
      onChange={({ target }) => onChange(read(target.value))}
    />
  );
}

export function AimSection({ settings, choices, set, setRules }: FormState): ReactNode {
  const { rules, replan } = settings;
  const { hospital, unit } = firstChoices(choices);
  return (
    <FoldedSection title="Aim and costs" summary={describeAim(settings)}>
      <FieldGrid>
        <SelectField
          label="Aim"
          hint="A bed for every patient always comes first."
          value={rules.aim ?? "cost"}
          options={aimSchema.options.map((value) => ({ value, label: AIMS[value] }))}
          onChange={({ target }) => setRules({ aim: aimSchema.parse(target.value) })}
        />
        <NumberField
          label="Cost of uneven load"
          hint="For each patient-day that a hospital carries above its share."
          step="any"
          value={rules.unevenLoadCost}
          onChange={(unevenLoadCost) => setRules({ unevenLoadCost })}
        />
        {replan && (
          <>
            <NumberField
              label="Cost of changing a unit's day"
              hint="Against the adopted plan."
              step="any"
              value={replan.unitChangeCost}
              onChange={(unitChangeCost = 0) => set({ replan: { ...replan, unitChangeCost } })}
            />
            <NumberField
              label="Cost of changing a transfer"
              hint="Against the adopted plan."
              step="any"
              value={replan.transferChangeCost}
              onChange={(transferChangeCost = 0) => set({ replan: { ...replan, transferChangeCost } })}
            />
          </>
        )}
      </FieldGrid>
      <p className="text-muted">
        Replace a unit's listed costs. Give one number, or one for each day with spaces between.
      </p>
      <RowEditor
        noun="cost override"
        rows={settings.unitCosts ?? []}
        onChange={(unitCosts) => set({ unitCosts })}
        blank={(): UnitCosts => ({ hospital, unit })}
      >
        {(row, replace) => (
          <>
            <SelectField
              label="Hospital"
              options={choices.hospitals}
              value={row.hospital}
              onChange={({ target }) =>
                replace({ ...row, hospital: target.value, unit: unitOptions(choices, target.value)[0]?.value ?? "" })
              }
            />
            <SelectField
              label="Unit"
              options={unitOptions(choices, row.hospital)}
              value={row.unit}
              onChange={({ target }) => replace({ ...row, unit: target.value })}
            />
            <DailyField
              label="A bed for a day"
              value={row.bedDayCost}
              onChange={(bedDayCost) => replace({ ...row, bedDayCost })}
            />
            <DailyField
              label="The unit for a day"
              value={row.unitDayCost}
              onChange={(unitDayCost) => replace({ ...row, unitDayCost })}
            />
            <DailyField
              label="Opening it"
              value={row.conversionCost}
              onChange={(conversionCost) => replace({ ...row, conversionCost })}
            />
          </>
        )}
      </RowEditor>
      <p className="text-muted">
        Put a price on displacing other patients, where this group's beds come out of theirs.
      </p>
      <RowEditor
        noun="hospital's other patients"
        rows={settings.otherPatients ?? []}
        onChange={(otherPatients) => set({ otherPatients })}
        blank={(): OtherPatients => ({ hospital, census: 0, staffedBeds: 0, displacementCost: 1 })}
      >
        {(row, replace) => (
          <>
            <SelectField
              label="Hospital"
              options={choices.hospitals}
              value={row.hospital}
              onChange={({ target }) => replace({ ...row, hospital: target.value })}
            />
            <DailyField
              label="Their census"
              required
              value={row.census}
              onChange={(census = 0) => replace({ ...row, census })}
            />
            <DailyField
              label="All staffed beds"
              required
              value={row.staffedBeds}
              onChange={(staffedBeds = 0) => replace({ ...row, staffedBeds })}
            />
            <NumberField
              label="Cost a patient-day"
              required
              step="any"
              value={row.displacementCost}
              onChange={(displacementCost = 0) => replace({ ...row, displacementCost })}
            />
          </>
        )}
      </RowEditor>
    </FoldedSection>
  );
}
