"use client";

import { hospitalNames, type ListedUnit } from "@surgeplan/domain";
import type { Terms } from "@surgeplan/services/authorities";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { CheckField, SelectField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import { FieldGrid } from "~/ui/section.tsx";
import { USUAL_SHORTAGE } from "./describe-terms.ts";
import { TransferTerms } from "./transfer-terms.tsx";

interface Props {
  groupId: string;
  start: { name: string; terms: Terms; amendsId?: string };
  hospitals: { code: string; name: string }[];
  units: ListedUnit[];
}

function UnitTerms({
  terms,
  set,
  units,
  hospitals,
}: Props & { terms: Terms; set(changes: Partial<Terms>): void }): ReactNode {
  const nameOf = hospitalNames(hospitals);
  const levels = [...new Set(units.map(({ level }) => level))].sort((a, b) => a - b).slice(0, -1);
  const levelOptions = levels.map((level) => ({
    value: String(level),
    label: level === 0 ? "Baseline only" : `Up to level ${level}`,
  }));
  const surgeUnits = units.filter(({ level }) => level > 0).map(({ hospital, unit }) => ({ hospital, unit }));
  const unitOptions = surgeUnits.map(({ hospital, unit }, index) => ({
    value: String(index),
    label: `${nameOf(hospital)}: ${unit}`,
  }));
  const [first] = surgeUnits;
  const setRules = (changes: Partial<Terms["rules"]>): void => set({ rules: { ...terms.rules, ...changes } });
  return (
    <Card title="Units">
      <FieldGrid>
        <SelectField
          label="Surge levels that may be used"
          options={[{ value: "", label: "Every level" }, ...levelOptions]}
          value={terms.maxLevel ?? ""}
          onChange={({ target }) => set({ maxLevel: target.value === "" ? undefined : Number(target.value) })}
        />
        <NumberField
          label="Highest occupancy, %"
          percent
          required
          min={1}
          max={100}
          value={terms.rules.maxOccupancy}
          onChange={(maxOccupancy = 1) => setRules({ maxOccupancy })}
        />
        <NumberField
          label="Price of a missing bed"
          hint={`For one patient for a day, in the terms of the units' costs. Blank is ${USUAL_SHORTAGE}.`}
          step="any"
          value={terms.shortageCost}
          onChange={(shortageCost) => set({ shortageCost })}
        />
      </FieldGrid>
      <CheckField
        label="Open units in their listed order"
        checked={terms.rules.ordered}
        onChange={({ target }) => setRules({ ordered: target.checked })}
      />
      {first && (
        <RowEditor
          noun="barred unit"
          rows={terms.barredUnits}
          onChange={(barredUnits) => set({ barredUnits })}
          blank={() => first}
        >
          {(barred, replace) => (
            <SelectField
              label="Never use"
              options={unitOptions}
              value={surgeUnits.findIndex(({ hospital, unit }) => hospital === barred.hospital && unit === barred.unit)}
              onChange={({ target }) => replace(surgeUnits[Number(target.value)] ?? barred)}
            />
          )}
        </RowEditor>
      )}
    </Card>
  );
}

export function AuthorityForm(props: Props): ReactNode {
  const { groupId, start, units } = props;
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [terms, setTerms] = useState(start.terms);
  const set = (changes: Partial<Terms>): void => setTerms({ ...terms, ...changes });
  const hospitals = props.hospitals
    .filter(({ code }) => units.some(({ hospital }) => hospital === code))
    .map(({ code, name }) => ({ value: code, label: name }));
  const draft = (form: FormData): void =>
    run(async (api) => {
      const name = String(form.get("name"));
      const { authorityId } = await api.authorities.draft.mutate({ groupId, name, terms, amendsId: start.amendsId });
      return { goTo: paths.page(`advice/${authorityId}`) };
    });
  return (
    <Form onSubmit={draft} className="grid max-w-5xl grid-cols-1 gap-5">
      <Card title="Name and dates">
        <FieldGrid>
          <TextField label="Name" name="name" defaultValue={start.name} required maxLength={120} />
          <TextField
            label="First day"
            type="date"
            required
            hint={
              start.amendsId && "The limit on transfers counts from this day. The amendment holds from its signing."
            }
            value={terms.firstDate}
            onChange={({ target }) => set({ firstDate: target.value })}
          />
          <TextField
            label="Last day"
            type="date"
            required
            value={terms.lastDate}
            onChange={({ target }) => set({ lastDate: target.value })}
          />
        </FieldGrid>
      </Card>
      <UnitTerms {...props} terms={terms} set={set} />
      {hospitals.length > 1 && <TransferTerms terms={terms} set={set} hospitals={hospitals} />}
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy} className="justify-self-start">
        See what to expect
      </Button>
    </Form>
  );
}
