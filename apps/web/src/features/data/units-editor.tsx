"use client";

import { formatCount, type ListedUnit } from "@surgeplan/domain";
import type { GroupData, SavedData } from "@surgeplan/services/data";
import { ArrowUp, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { SelectField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { SaveBar } from "~/ui/save-bar.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { CellInput } from "./cell-input.tsx";
import { SavedNotice } from "./saved-notice.tsx";
import { UNIT_FIGURES, type UnitFigure } from "./unit-figures.ts";

/** A figure is text while it is being typed. */
type Row = Omit<ListedUnit, UnitFigure> & Record<UnitFigure, string | number> & { key: number };

const NEW_UNIT = {
  level: 0,
  open: true,
  setupDays: 0,
  teardownDays: 0,
  bedDayCost: 1,
  unitDayCost: 0,
  conversionCost: 0,
};

function toUnit({ key: _key, ...row }: Row): ListedUnit {
  if (row.unit.trim() === "") throw new Error(`A unit of "${row.hospital}" has no name.`);
  const figure = (field: UnitFigure): number => {
    if (row[field] === "") throw new Error(`A figure is missing for "${row.unit}" of "${row.hospital}".`);
    return Number(row[field]);
  };
  return {
    ...row,
    beds: figure("beds"),
    level: figure("level"),
    setupDays: figure("setupDays"),
    teardownDays: figure("teardownDays"),
    bedDayCost: figure("bedDayCost"),
    unitDayCost: figure("unitDayCost"),
    conversionCost: figure("conversionCost"),
  };
}

function unitColumns(shown: Row[], change: (next: (rows: Row[]) => Row[]) => void): Column<Row>[] {
  const edit = (row: Row, values: Partial<Row>): void =>
    change((rows) => rows.map((one) => (one === row ? { ...row, ...values } : one)));
  const moveUp = (row: Row, above = shown[shown.indexOf(row) - 1] ?? row): void =>
    change((rows) => rows.map((one) => (one === row ? above : one === above ? row : one)));
  const whose = (row: Row): string => `Unit ${shown.indexOf(row) + 1}`;
  const figures = UNIT_FIGURES.map(
    ({ field, label, whole }): Column<Row> => ({
      heading: label,
      numeric: true,
      cell: (row) => (
        <CellInput
          label={`${whose(row)}: ${label.toLowerCase()}`}
          type="number"
          required
          min={0}
          step={whole ? 1 : "any"}
          className={whole ? "w-17" : "w-21"}
          value={row[field]}
          onChange={(text) => edit(row, { [field]: text })}
        />
      ),
    }),
  );
  const name = (row: Row): ReactNode => (
    <CellInput
      label={`${whose(row)}: name`}
      required
      maxLength={200}
      className="min-w-36"
      autoFocus={row.unit === "" && row.beds === ""}
      value={row.unit}
      onChange={(unit) => edit(row, { unit })}
    />
  );
  const open = (row: Row): ReactNode => (
    <input
      type="checkbox"
      className="size-4 align-middle"
      aria-label={`${whose(row)}: open now`}
      checked={row.open}
      onChange={({ target }) => edit(row, { open: target.checked })}
    />
  );
  const arrange = (row: Row): ReactNode => (
    <div className="-my-1 flex sm:justify-end">
      <Button
        variant="quiet"
        aria-label={`${whose(row)}: move up`}
        disabled={row === shown[0]}
        onClick={() => moveUp(row)}
      >
        <ArrowUp />
      </Button>
      <Button
        variant="quiet"
        aria-label={`${whose(row)}: remove`}
        onClick={() => change((rows) => rows.filter((one) => one !== row))}
      >
        <Trash2 />
      </Button>
    </div>
  );
  return [
    { heading: "Unit", cell: name },
    { heading: "Open now", cell: open },
    ...figures,
    { heading: "Arrange", numeric: true, cell: arrange },
  ];
}

const useUnsavedUnits = unsavedEdits<{ rows: Row[]; hospital: string; basedOn: number }>();

export function UnitsEditor({ data: { group, units, hospitals, version } }: { data: GroupData }): ReactNode {
  const action = useAction();
  const { edits, keep, forget } = useUnsavedUnits(group.id);
  const rows = edits?.rows ?? units.map((unit, key): Row => ({ ...unit, key }));
  const basedOn = edits?.basedOn ?? version;
  const [hospital, setHospital] = useState(edits?.hospital ?? units[0]?.hospital ?? hospitals[0]?.code ?? "");
  const [saved, setSaved] = useState<SavedData>();
  const byHospital = Map.groupBy(rows, (row) => row.hospital);
  const shown = byHospital.get(hospital) ?? [];

  const change = (next: (rows: Row[]) => Row[]): void => {
    setSaved(undefined);
    keep({ rows: next(rows), hospital, basedOn });
  };
  const add = (): void => {
    const key = Math.max(-1, ...rows.map((row) => row.key)) + 1;
    change((now) => [...now, { ...(shown.at(-1) ?? NEW_UNIT), key, hospital, unit: "", beds: "" }]);
  };
  const save = (): void =>
    action.run(async (api) => {
      setSaved(await api.data.saveUnits.mutate({ groupId: group.id, basedOn, units: rows.map(toUnit) }));
      forget();
    });

  return (
    <Form onSubmit={save} className="grid grid-cols-1 gap-4">
      <SelectField
        label="Hospital"
        className="max-w-lg"
        value={hospital}
        onChange={({ target }) => setHospital(target.value)}
        options={hospitals.map(({ code, name }) => ({
          value: code,
          label: `${name} (${formatCount(byHospital.get(code)?.length ?? 0, "unit")})`,
        }))}
      />
      {shown.length > 0 ? (
        <Table label="Units" stacked rows={shown} rowKey={({ key }) => `${key}`} columns={unitColumns(shown, change)} />
      ) : (
        <p className="text-muted">This hospital has no units for this patient group yet.</p>
      )}
      <SaveBar
        label="Save units"
        action={action}
        onDiscard={edits && forget}
        outcome={saved && <SavedNotice saved={saved} />}
      >
        <Button onClick={add}>
          <Plus /> Add a unit
        </Button>
      </SaveBar>
    </Form>
  );
}
