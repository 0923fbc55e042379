import { planningRulesSchema } from "@surgeplan/domain";
import { BED_RULES, describeBeds } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { FoldedSection } from "~/ui/section.tsx";
import type { FormState } from "./form-state.ts";
import { RuleFields } from "./rule-fields.tsx";

export function BedsSection({ settings, setRules }: FormState): ReactNode {
  return (
    <FoldedSection title="Beds and units" summary={describeBeds(settings)}>
      <RuleFields fields={BED_RULES} shape={planningRulesSchema.shape} rules={settings.rules} onChange={setRules} />
    </FoldedSection>
  );
}
