import { formatCount, type Override } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FoldedSection } from "~/ui/section.tsx";
import { type Choices, type FormState, firstChoices, periodOf, unitOptions } from "./form-state.ts";

const KINDS: { value: Override["kind"]; label: string }[] = [
  { value: "open", label: "Keep a unit open" },
  { value: "shut", label: "Keep a unit shut" },
  { value: "beds", label: "Change staffed beds" },
  { value: "noReceiving", label: "Receive nobody" },
  { value: "transfer", label: "Fix a transfer" },
];

function blankOverride(kind: Override["kind"], form: FormState): Override {
  const { hospital, other, unit } = firstChoices(form.choices);
  const date = periodOf(form.settings, form.choices).first;
  const dates = { first: date, last: date };
  if (kind === "transfer") return { kind, from: hospital, to: other, date, patients: 1 };
  if (kind === "noReceiving") return { kind, hospital, ...dates };
  return kind === "beds" ? { kind, hospital, unit, ...dates, beds: 0 } : { kind, hospital, unit, ...dates };
}

function OverrideFields({
  row,
  choices,
  replace,
}: {
  row: Override;
  choices: Choices;
  replace(row: Override): void;
}): ReactNode {
  if (row.kind === "transfer") {
    return (
      <>
        <SelectField
          label="From"
          options={choices.hospitals}
          value={row.from}
          onChange={({ target }) => replace({ ...row, from: target.value })}
        />
        <SelectField
          label="To"
          options={choices.hospitals}
          value={row.to}
          onChange={({ target }) => replace({ ...row, to: target.value })}
        />
        <TextField
          label="On"
          type="date"
          required
          value={row.date}
          onChange={({ target }) => replace({ ...row, date: target.value })}
        />
        <NumberField
          label="Patients"
          required
          value={row.patients}
          onChange={(patients = 0) => replace({ ...row, patients })}
        />
      </>
    );
  }
  const moveTo = (hospital: string): void =>
    replace(
      "unit" in row ? { ...row, hospital, unit: unitOptions(choices, hospital)[0]?.value ?? "" } : { ...row, hospital },
    );
  return (
    <>
      <SelectField
        label="Hospital"
        options={choices.hospitals}
        value={row.hospital}
        onChange={({ target }) => moveTo(target.value)}
      />
      {"unit" in row && (
        <SelectField
          label="Unit"
          options={unitOptions(choices, row.hospital)}
          value={row.unit}
          onChange={({ target }) => replace({ ...row, unit: target.value })}
        />
      )}
      <TextField
        label="From"
        type="date"
        required
        value={row.first}
        onChange={({ target }) => replace({ ...row, first: target.value })}
      />
      <TextField
        label="Until"
        type="date"
        required
        min={row.first}
        value={row.last}
        onChange={({ target }) => replace({ ...row, last: target.value })}
      />
      {row.kind === "beds" && (
        <NumberField label="Beds" required value={row.beds} onChange={(beds = 0) => replace({ ...row, beds })} />
      )}
    </>
  );
}

export function OverridesSection(form: FormState): ReactNode {
  const overrides = form.settings.rules.overrides ?? [];
  const summary = overrides.length
    ? formatCount(overrides.length, "override")
    : "None. Use them for what you know and the data does not.";
  return (
    <FoldedSection title="Overrides" summary={summary}>
      <RowEditor
        noun="override"
        rows={overrides}
        onChange={(rows) => form.setRules({ overrides: rows })}
        blank={() => blankOverride("shut", form)}
      >
        {(row, replace) => (
          <>
            <SelectField
              label="What"
              options={KINDS}
              value={row.kind}
              onChange={({ target }) => replace(blankOverride(KINDS[target.selectedIndex]?.value ?? row.kind, form))}
            />
            <OverrideFields key={row.kind} row={row} choices={form.choices} replace={replace} />
          </>
        )}
      </RowEditor>
    </FoldedSection>
  );
}
