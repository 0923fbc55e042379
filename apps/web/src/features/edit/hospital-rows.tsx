import { addDays } from "@surgeplan/domain";
import type { PlannedHospital, PlanSketch } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { CheckField, SelectField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { RowEditor } from "~/ui/row-editor.tsx";
import type { Opening, Rows, Sending } from "./edits.ts";

interface Props {
  plan: PlanSketch;
  hospital: PlannedHospital;
  rows: Rows;
  onChange(rows: Rows): void;
}

function KeepFixed<Row extends { pinned: boolean }>({
  row,
  replace,
}: {
  row: Row;
  replace(row: Row): void;
}): ReactNode {
  return (
    <CheckField
      label="Keep fixed"
      className="pb-2"
      checked={row.pinned}
      onChange={({ target }) => replace({ ...row, pinned: target.checked })}
    />
  );
}

/** One hospital's openings and transfers, to change. */
export function HospitalRows({ plan, hospital: { id, units }, rows, onChange }: Props): ReactNode {
  const { start, days } = plan.figures;
  const within = { type: "date", min: start, max: addDays(start, days - 1) };
  const unitOptions = units.map((unit) => ({ value: unit.id, label: `${unit.id} (${unit.beds} beds)` }));
  const others = plan.hospitals
    .filter((other) => other.id !== id)
    .map((other) => ({ value: other.id, label: other.name }));
  return (
    <>
      <Card title="Units that are open">
        <RowEditor
          noun="opening"
          rows={rows.openings.filter(({ hospital }) => hospital === id)}
          onChange={(ours) =>
            onChange({ ...rows, openings: [...rows.openings.filter(({ hospital }) => hospital !== id), ...ours] })
          }
          blank={(): Opening => ({
            hospital: id,
            unit: (units.find(({ spells }) => !spells.length) ?? units[0])?.id ?? "",
            first: within.max,
            last: within.max,
            pinned: false,
          })}
        >
          {(row, replace) => (
            <>
              <SelectField
                label="Unit"
                options={unitOptions}
                value={row.unit}
                onChange={({ target }) => replace({ ...row, unit: target.value })}
              />
              <TextField
                label="From"
                {...within}
                value={row.first}
                onChange={({ target }) => replace({ ...row, first: target.value })}
              />
              <TextField
                label="Until"
                {...within}
                value={row.last}
                onChange={({ target }) => replace({ ...row, last: target.value })}
              />
              <KeepFixed row={row} replace={replace} />
            </>
          )}
        </RowEditor>
      </Card>
      {others.length > 0 && (
        <Card title="Patients sent elsewhere">
          <RowEditor
            noun="transfer"
            rows={rows.sendings.filter(({ from }) => from === id)}
            onChange={(ours) =>
              onChange({ ...rows, sendings: [...rows.sendings.filter(({ from }) => from !== id), ...ours] })
            }
            blank={(): Sending => ({ from: id, to: others[0]?.value ?? "", date: start, patients: 1, pinned: false })}
          >
            {(row, replace) => (
              <>
                <SelectField
                  label="To"
                  options={others}
                  value={row.to}
                  onChange={({ target }) => replace({ ...row, to: target.value })}
                />
                <TextField
                  label="On"
                  {...within}
                  value={row.date}
                  onChange={({ target }) => replace({ ...row, date: target.value })}
                />
                <NumberField
                  label="Patients"
                  value={row.patients}
                  onChange={(patients = 0) => replace({ ...row, patients })}
                />
                <KeepFixed row={row} replace={replace} />
              </>
            )}
          </RowEditor>
        </Card>
      )}
    </>
  );
}
