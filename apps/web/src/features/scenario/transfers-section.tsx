import { type TransferRules, transferRulesSchema } from "@surgeplan/domain";
import { suggestTransfers } from "@surgeplan/planning/schemas";
import { describeTransfers, TRANSFER_RULES } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { CheckField, SelectField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FoldedSection } from "~/ui/section.tsx";
import { type FormState, firstChoices } from "./form-state.ts";
import { RuleFields } from "./rule-fields.tsx";

/** The limit in all is at the top of the form. */
const { maxTotal: _, ...LIMITS } = TRANSFER_RULES;

function TransferLimits({
  settings,
  choices,
  setRules,
  transfers,
}: FormState & { transfers: TransferRules }): ReactNode {
  const change = (changes: Partial<TransferRules>): void => setRules({ transfers: { ...transfers, ...changes } });
  const located = choices.hospitals.every((hospital) => hospital.located);
  const { hospital, other } = firstChoices(choices);
  return (
    <>
      <RuleFields
        fields={LIMITS}
        shape={transferRulesSchema.shape}
        rules={transfers}
        onChange={change}
        located={located}
      />
      {settings.demand.from === "forecast" && (
        <CheckField
          label="Count only on patients who are sure to arrive"
          hint="Stricter than “send up to so many, if they arrive”. A small unit is seldom sure of any arrival, so it can then send nobody."
          checked={transfers.ifTheyArrive === false}
          onChange={({ target }) => change({ ifTheyArrive: !target.checked })}
        />
      )}
      <p className="text-muted">Every route is allowed, unless you list the only ones that are.</p>
      <RowEditor
        noun="route"
        rows={transfers.routes ?? []}
        onChange={(routes) => change({ routes: routes.length ? routes : undefined })}
        blank={(): NonNullable<TransferRules["routes"]>[number] => ({ from: hospital, to: other })}
      >
        {(route, replace) => (
          <>
            <SelectField
              label="From"
              options={choices.hospitals}
              value={route.from}
              onChange={({ target }) => replace({ ...route, from: target.value })}
            />
            <SelectField
              label="To"
              options={choices.hospitals}
              value={route.to}
              onChange={({ target }) => replace({ ...route, to: target.value })}
            />
            <NumberField
              label="Most in a day"
              value={route.maxPerDay}
              onChange={(maxPerDay) => replace({ ...route, maxPerDay })}
            />
            <NumberField
              label="Its own cost"
              step="any"
              value={route.cost}
              onChange={(cost) => replace({ ...route, cost })}
            />
          </>
        )}
      </RowEditor>
    </>
  );
}

export function TransfersSection(form: FormState): ReactNode {
  const { transfers } = form.settings.rules;
  return (
    <FoldedSection title="Transfers" summary={describeTransfers(form.settings)}>
      <CheckField
        label="Allow transfers"
        hint="Only patients who are arriving are sent, never those already in a bed."
        checked={transfers !== undefined}
        onChange={({ target }) =>
          form.setRules({ transfers: target.checked ? suggestTransfers(form.choices.hospitals.length) : undefined })
        }
      />
      {transfers && <TransferLimits {...form} transfers={transfers} />}
    </FoldedSection>
  );
}
