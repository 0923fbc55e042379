import type { ReactNode } from "react";
import { CheckField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid, FoldedSection } from "~/ui/section.tsx";
import { describeBeds } from "./describe-settings.ts";
import type { Draft } from "./draft.ts";

export function BedsSection({ settings, setRules }: Draft): ReactNode {
  const { rules } = settings;
  return (
    <FoldedSection title="Beds and units" summary={describeBeds(settings)}>
      <FieldGrid>
        <NumberField
          label="Fullest allowed, %"
          hint="A hospital above this counts as short of beds."
          percent
          required
          min={1}
          max={100}
          step="any"
          value={rules.maxOccupancy}
          onChange={(maxOccupancy = 1) => setRules({ maxOccupancy })}
        />
        <NumberField
          label="Beds kept empty"
          hint="At each hospital, for emergencies."
          step="any"
          value={rules.bufferBeds}
          onChange={(bufferBeds = 0) => setRules({ bufferBeds })}
        />
      </FieldGrid>
      <CheckField
        label="Keep baseline units open"
        hint="Otherwise the plan may hand a quiet baseline unit back to other patients."
        checked={rules.keepBaselineOpen}
        onChange={({ target }) => setRules({ keepBaselineOpen: target.checked })}
      />
      <CheckField
        label="Open units in the order listed"
        hint="Easier to follow, but a better-sized unit cannot be picked."
        checked={rules.ordered}
        onChange={({ target }) => setRules({ ordered: target.checked })}
      />
      <CheckField
        label="Open whole surge levels together"
        hint="A hospital's units of one level open and shut on the same days."
        checked={rules.wholeLevels ?? false}
        onChange={({ target }) => setRules({ wholeLevels: target.checked || undefined })}
      />
    </FoldedSection>
  );
}
