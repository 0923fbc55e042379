import type { TransferRules } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { CheckField, SelectField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FieldGrid, FoldedSection } from "~/ui/section.tsx";
import { defaultTransfers } from "./defaults.ts";
import { describeTransfers } from "./describe-settings.ts";
import { type Draft, firstChoices } from "./draft.ts";

function TransferLimits({ settings, choices, setRules, transfers }: Draft & { transfers: TransferRules }): ReactNode {
  const change = (changes: Partial<TransferRules>): void => setRules({ transfers: { ...transfers, ...changes } });
  const located = choices.hospitals.every((hospital) => hospital.located);
  const { hospital, other } = firstChoices(choices);
  return (
    <>
      <FieldGrid>
        <NumberField
          label="Most from one hospital in a day"
          hint="Blank is no limit."
          value={transfers.maxPerHospitalDay}
          onChange={(maxPerHospitalDay) => change({ maxPerHospitalDay })}
        />
        <NumberField
          label="Most on one route in a day"
          hint="Blank is no limit."
          value={transfers.maxPerRouteDay}
          onChange={(maxPerRouteDay) => change({ maxPerRouteDay })}
        />
        <NumberField
          label="Cost of one transfer"
          hint="In the same terms as the units' costs. Higher means fewer transfers."
          step="any"
          value={transfers.cost}
          onChange={(cost = 0) => change({ cost })}
        />
        <NumberField
          label="Longest transfer, km"
          hint={
            located ? "In a straight line. Blank is no limit." : "Needs every hospital's coordinates, on the Data page."
          }
          disabled={!located}
          step="any"
          value={transfers.maxKm}
          onChange={(maxKm) => change({ maxKm })}
        />
        <NumberField
          label="Cost for each km"
          hint="Favours nearer hospitals."
          disabled={!located}
          step="any"
          value={transfers.costPerKm}
          onChange={(costPerKm) => change({ costPerKm })}
        />
      </FieldGrid>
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

export function TransfersSection(draft: Draft): ReactNode {
  const { transfers } = draft.settings.rules;
  return (
    <FoldedSection title="Transfers" summary={describeTransfers(draft.settings)}>
      <CheckField
        label="Allow transfers"
        hint="Only patients who are arriving are sent, never those already in a bed."
        checked={transfers !== undefined}
        onChange={({ target }) =>
          draft.setRules({ transfers: target.checked ? defaultTransfers(draft.choices) : undefined })
        }
      />
      {transfers && <TransferLimits {...draft} transfers={transfers} />}
    </FoldedSection>
  );
}
