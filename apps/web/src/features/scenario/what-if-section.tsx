import { maxRiskSchema, whatIfSchema } from "@surgeplan/planning/schemas";
import { describeRisk, describeWhatIf } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid, FoldedSection } from "~/ui/section.tsx";
import type { FormState } from "./form-state.ts";
import { limitsOf } from "./limits-of.ts";

export function WhatIfSection({ settings, set }: FormState): ReactNode {
  const { demand } = settings;
  return (
    <FoldedSection
      title="Risk and what if"
      summary={[describeWhatIf(settings), describeRisk(settings)].filter(Boolean).join(" · ")}
    >
      <FieldGrid>
        <NumberField
          label="Highest chance of overflow, %"
          hint="At any one hospital on any one day. The plan adds beds until a simulation agrees, and shows what that costs."
          percent
          {...limitsOf(maxRiskSchema, 100)}
          step="any"
          value={settings.maxRisk}
          onChange={(maxRisk) => set({ maxRisk })}
        />
        {demand.from === "forecast" && (
          <>
            <NumberField
              label="Admissions worse by, %"
              hint="Against the forecast. Below 0 is better."
              percent
              min={-100}
              max={900}
              value={demand.whatIf.scale - 1}
              onChange={(worse = 0) => set({ demand: { ...demand, whatIf: { ...demand.whatIf, scale: 1 + worse } } })}
            />
            <NumberField
              label="Peak sooner by, days"
              hint="Below 0 is later."
              {...limitsOf(whatIfSchema.shape.soonerDays.unwrap())}
              value={demand.whatIf.soonerDays}
              onChange={(soonerDays = 0) => set({ demand: { ...demand, whatIf: { ...demand.whatIf, soonerDays } } })}
            />
          </>
        )}
      </FieldGrid>
    </FoldedSection>
  );
}
