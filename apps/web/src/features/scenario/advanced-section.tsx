import { cautionSchema, scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { describeEffort, describeStay } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { CheckField, SelectField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid, FoldedSection } from "~/ui/section.tsx";
import { ModelField, StayFields } from "./forecast-fields.tsx";
import type { FormState } from "./form-state.ts";
import { limitsOf } from "./limits-of.ts";

const { shape } = scenarioSettingsSchema;

function ForecastSettings({ settings: { demand }, choices, set }: FormState): ReactNode {
  if (demand.from !== "forecast") return null;
  const { caution } = demand;
  const setCaution = (changes: Partial<typeof caution>): void =>
    set({ demand: { ...demand, caution: { ...caution, ...changes } } });
  return (
    <>
      {choices.outsideForecasts.length > 0 && (
        <SelectField
          label="Whose forecast"
          value={demand.outside ?? ""}
          options={[
            { value: "", label: "Surgeplan's own" },
            ...choices.outsideForecasts.map((name) => ({ value: name, label: name })),
          ]}
          onChange={({ target }) => set({ demand: { ...demand, outside: target.value || undefined } })}
        />
      )}
      {!demand.outside && (
        <ModelField value={demand.model} onChange={(model) => set({ demand: { ...demand, model } })} />
      )}
      {!demand.outside && (
        <TextField
          label="Public holidays"
          hint="Past and coming, as YYYY-MM-DD with spaces between. They are forecast like Sundays."
          pattern="\s*(\d{4}-\d\d-\d\d(\s+|$))*"
          defaultValue={demand.holidays?.join(" ")}
          onChange={({ target }) => set({ demand: { ...demand, holidays: target.value.match(/\S+/g) ?? undefined } })}
        />
      )}
      <NumberField
        label="Forecast band to cover, %"
        hint="Blank follows the caution setting."
        percent
        {...limitsOf(cautionSchema.shape.interval.unwrap(), 100)}
        step="any"
        value={caution.interval}
        onChange={(interval) => setCaution({ interval })}
      />
      <NumberField
        label="Total error allowed (Γ1), %"
        hint="Summed over the days. Blank takes it from the forecast's past errors."
        percent
        step="any"
        value={caution.totalError}
        onChange={(totalError) => setCaution({ totalError })}
      />
      <NumberField
        label="Steepest change (Γ2)"
        hint="As a multiple of the forecast's own change from day to day."
        {...limitsOf(cautionSchema.shape.rampFactor.unwrap())}
        step="any"
        value={caution.rampFactor}
        onChange={(rampFactor) => setCaution({ rampFactor })}
      />
    </>
  );
}

export function AdvancedSection(form: FormState): ReactNode {
  const { settings, choices, set } = form;
  return (
    <FoldedSection title="Advanced" summary={`${describeStay(settings)} · ${describeEffort(settings)}`}>
      <FieldGrid>
        <ForecastSettings {...form} />
        <StayFields
          value={settings.stay}
          hasImportedStay={choices.hasImportedStay}
          onChange={(stay) => set({ stay })}
        />
        <NumberField
          label="Seconds to search"
          hint="Longer may find a cheaper plan, and proves more about it."
          required
          {...limitsOf(shape.seconds.unwrap())}
          value={settings.seconds}
          onChange={(seconds = shape.seconds.parse(undefined)) => set({ seconds })}
        />
        <NumberField
          label="Work limit, millions of moves"
          hint="In place of seconds. The same data and seed then give the same plan."
          {...limitsOf(shape.work.unwrap())}
          step="any"
          value={settings.work}
          onChange={(work) => set({ work })}
        />
        <NumberField
          label="Seed"
          hint="Another seed searches along another path."
          required
          value={settings.seed}
          onChange={(seed = shape.seed.parse(undefined)) => set({ seed })}
        />
      </FieldGrid>
      <CheckField
        label="Use the counts just as reported"
        hint="Otherwise those that look late, lumped or wrong are mended for this plan, with a warning. The data never changes."
        checked={settings.asReported === "all"}
        onChange={({ target }) => set({ asReported: target.checked ? "all" : undefined })}
      />
    </FoldedSection>
  );
}
