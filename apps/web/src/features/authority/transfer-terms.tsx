import type { Terms } from "@surgeplan/services/authorities";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { CheckField, type Option, SelectField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FieldGrid } from "~/ui/section.tsx";
import { USUAL_TRANSFER } from "./describe-terms.ts";

type Limits = NonNullable<Terms["rules"]["transfers"]>;

interface Props {
  terms: Terms;
  hospitals: Option[];
  set(changes: Partial<Terms>): void;
}

const LIMIT_LABELS = {
  maxTotal: "Most transfers in all",
  maxPerHospitalDay: "Most from one hospital in a day",
  maxPerRouteDay: "Most on one route in a day",
} as const;
const LIMITS = ["maxTotal", "maxPerHospitalDay", "maxPerRouteDay"] as const;

function LimitFields({ terms, hospitals, set, limits }: Props & { limits: Limits }): ReactNode {
  const change = (changes: Partial<Limits>): void =>
    set({ rules: { ...terms.rules, transfers: { ...limits, ...changes } } });
  const [from = "", to = ""] = hospitals.map(({ value }) => value);
  return (
    <>
      <FieldGrid>
        {LIMITS.map((limit) => (
          <NumberField
            key={limit}
            label={LIMIT_LABELS[limit]}
            hint="Blank is no limit."
            value={limits[limit]}
            onChange={(most) => change({ [limit]: most })}
          />
        ))}
        <NumberField
          label="Longest transfer, km"
          hint="Needs the hospitals' coordinates. Blank is no limit."
          step="any"
          value={limits.maxKm}
          onChange={(maxKm) => change({ maxKm })}
        />
        <NumberField
          label="Cost of one transfer"
          hint={`In the terms of the units' costs. Blank is ${USUAL_TRANSFER}.`}
          step="any"
          value={limits.cost || undefined}
          onChange={(cost = 0) => change({ cost })}
        />
        <NumberField
          label="Share accepted, %"
          hint="A first guess. The answers that hospitals give then take over."
          percent
          required
          max={100}
          value={terms.acceptance}
          onChange={(acceptance = 1) => set({ acceptance })}
        />
      </FieldGrid>
      <p className="text-muted">Every route is allowed, unless you list the only ones that are.</p>
      <RowEditor
        noun="route"
        rows={limits.routes ?? []}
        onChange={(routes) => change({ routes: routes.length > 0 ? routes : undefined })}
        blank={(): NonNullable<Limits["routes"]>[number] => ({ from, to })}
      >
        {(route, replace) =>
          (["from", "to"] as const).map((end) => (
            <SelectField
              key={end}
              label={end === "from" ? "From" : "To"}
              options={hospitals}
              value={route[end]}
              onChange={({ target }) => replace({ ...route, [end]: target.value })}
            />
          ))
        }
      </RowEditor>
    </>
  );
}

export function TransferTerms(props: Props): ReactNode {
  const { terms, set } = props;
  const limits = terms.rules.transfers;
  return (
    <Card title="Transfers">
      <CheckField
        label="Allow transfers"
        hint="Only patients who are arriving are sent, never those already in a bed."
        checked={limits !== undefined}
        onChange={({ target }) =>
          set({ rules: { ...terms.rules, transfers: target.checked ? { cost: 0 } : undefined } })
        }
      />
      {limits && <LimitFields {...props} limits={limits} />}
    </Card>
  );
}
