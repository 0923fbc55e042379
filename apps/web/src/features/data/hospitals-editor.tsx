"use client";

import type { KnownHospital } from "@surgeplan/services/data";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { Form } from "~/ui/form.tsx";
import { Notice } from "~/ui/notice.tsx";
import { SaveBar } from "~/ui/save-bar.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { CellInput, numberOrNull } from "./cell-input.tsx";
import { couldBeShorter, shortName } from "./short-name.ts";

type Field = Exclude<keyof KnownHospital, "archived">;

interface Row extends Record<Field, string> {
  key: number;
  stored: boolean;
  edited: boolean;
}

function toRow({ code, name, latitude, longitude }: KnownHospital, key: number): Row {
  return {
    key,
    stored: true,
    edited: false,
    code,
    name,
    latitude: `${latitude ?? ""}`,
    longitude: `${longitude ?? ""}`,
  };
}

function toHospital({ code, name, latitude, longitude }: Row): KnownHospital {
  return { code, name: name.trim() || code, latitude: numberOrNull(latitude), longitude: numberOrNull(longitude) };
}

function emptyRow(key: number): Row {
  return { key, stored: false, edited: false, code: "", name: "", latitude: "", longitude: "" };
}

const useUnsavedHospitals = unsavedEdits<Row[]>();

export function HospitalsEditor({ hospitals }: { hospitals: KnownHospital[] }): ReactNode {
  const action = useAction();
  const { edits, keep, forget } = useUnsavedHospitals("all");
  const rows = edits ?? (hospitals.length ? hospitals.map(toRow) : [emptyRow(0)]);
  const [saved, setSaved] = useState(false);
  const edit = (row: Row, field: Field) => (text: string) => {
    setSaved(false);
    keep(rows.map((one) => (one === row ? { ...row, [field]: text, edited: true } : one)));
  };
  const save = (): void =>
    action.run(async (api) => {
      const edited = rows.filter((row) => row.edited && (row.code || row.name));
      const taken = edited.find((row) => !row.stored && hospitals.some(({ code }) => code === row.code.trim()));
      if (taken) throw new Error(`There is already a hospital with the code "${taken.code}".`);
      await api.data.saveHospitals.mutate({ hospitals: edited.map(toHospital) });
      forget();
      setSaved(true);
    });

  const shorten = (): void =>
    keep(
      rows.map((row) => ({
        ...row,
        name: shortName(row.name),
        edited: row.edited || shortName(row.name) !== row.name,
      })),
    );
  const whose = (row: Row): string => (row.stored ? row.code : `New hospital ${row.key + 1}`);
  const degrees = (heading: string, field: "latitude" | "longitude", most: number): Column<Row> => ({
    heading,
    numeric: true,
    cell: (row) => (
      <CellInput
        label={`${whose(row)}: ${field}`}
        type="number"
        step="any"
        min={-most}
        max={most}
        className="w-32"
        value={row[field]}
        onChange={edit(row, field)}
      />
    ),
  });
  const code = (row: Row): ReactNode =>
    row.stored ? (
      row.code
    ) : (
      <CellInput
        label={`${whose(row)}: code`}
        autoFocus={row.key > 0 && !row.edited}
        required={row.name !== ""}
        maxLength={200}
        className="w-28"
        value={row.code}
        onChange={edit(row, "code")}
      />
    );
  const name = (row: Row): ReactNode => (
    <CellInput
      label={`${whose(row)}: name`}
      maxLength={200}
      className="min-w-72 lg:min-w-96"
      value={row.name}
      onChange={edit(row, "name")}
    />
  );

  return (
    <Form onSubmit={save} className="grid grid-cols-1 gap-4">
      {rows.some(couldBeShorter) && (
        <Notice action={<Button onClick={shorten}>Suggest short names</Button>}>
          Long names crowd charts and tables. Files are matched by code, so a name can be anything.
        </Notice>
      )}
      <Table
        label="Hospitals"
        stacked
        rows={rows}
        rowKey={({ key }) => `${key}`}
        columns={[
          { heading: "Code", cell: code },
          { heading: "Name", cell: name },
          degrees("Latitude", "latitude", 90),
          degrees("Longitude", "longitude", 180),
        ]}
      />
      <SaveBar
        label="Save hospitals"
        action={action}
        onDiscard={edits && forget}
        outcome={saved && <Notice tone="good">The hospitals are saved.</Notice>}
      >
        <Button onClick={() => keep([...rows, emptyRow(rows.length)])}>
          <Plus /> Add a hospital
        </Button>
      </SaveBar>
    </Form>
  );
}
