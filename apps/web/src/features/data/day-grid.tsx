"use client";

import { formatDate, formatNumber, hospitalNames } from "@surgeplan/domain";
import type { DayCounts, DayEntry, KnownHospital, SavedData } from "@surgeplan/services/data";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Warnings } from "~/ui/notice.tsx";
import { SaveBar } from "~/ui/save-bar.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { CellInput, numberOrNull } from "./cell-input.tsx";
import { SavedNotice } from "./saved-notice.tsx";

type Measure = "admissions" | "census";

function lastReported({ previous }: DayEntry): string {
  if (!previous) return "No earlier figures";
  const { date, admissions, census } = previous;
  const figures = [
    admissions !== null && `${formatNumber(admissions, 1)} admitted`,
    census !== null && `census ${formatNumber(census, 1)}`,
  ];
  return `${formatDate(date)}: ${figures.filter(Boolean).join(", ")}`;
}

const useUnsavedFigures = unsavedEdits<{ typed: ReadonlyMap<string, string>; basedOn: number }>();

export function DayGrid(props: { groupId: string; day: DayCounts; hospitals: KnownHospital[] }): ReactNode {
  const { groupId, day, hospitals } = props;
  const { paths, today } = useWorkspace();
  const router = useRouter();
  const action = useAction();
  const { edits, keep, forget } = useUnsavedFigures(`${groupId} ${day.date}`);
  const { typed, basedOn = day.version } = edits ?? {};
  const [saved, setSaved] = useState<SavedData>();
  const nameOf = hospitalNames(hospitals);
  const keyOf = ({ hospital }: DayEntry, measure: Measure): string => `${measure} ${hospital}`;
  const textOf = (row: DayEntry, measure: Measure): string =>
    typed?.get(keyOf(row, measure)) ?? `${row[measure] ?? ""}`;

  const save = (): void =>
    action.run(async (api) => {
      setSaved(undefined);
      const counts = day.rows
        .filter((row) => typed?.has(keyOf(row, "admissions")) || typed?.has(keyOf(row, "census")))
        .map((row) => ({
          date: day.date,
          hospital: row.hospital,
          admissions: numberOrNull(textOf(row, "admissions")),
          census: numberOrNull(textOf(row, "census")),
        }));
      if (counts.length === 0) throw new Error("Type at least one figure.");
      setSaved(await api.data.typeCounts.mutate({ groupId, counts, basedOn }));
      forget();
    });

  const column = (heading: string, measure: Measure): Column<DayEntry> => ({
    heading,
    numeric: true,
    cell: (row) => (
      <CellInput
        label={`${nameOf(row.hospital)}: ${measure}`}
        type="number"
        min={0}
        step="any"
        className="w-24"
        value={textOf(row, measure)}
        onChange={(text) => {
          setSaved(undefined);
          keep({ typed: new Map(typed).set(keyOf(row, measure), text), basedOn });
        }}
      />
    ),
  });
  const hospital = (row: DayEntry): ReactNode => (
    <>
      <div className="font-medium">{nameOf(row.hospital)}</div>
      <div className="font-normal text-muted text-xs">{lastReported(row)}</div>
    </>
  );

  return (
    <Card
      title={`Figures for ${formatDate(day.date)}`}
      description="Leave a cell empty if the figure is not known. That is never taken for 0."
      className="max-w-3xl"
    >
      <TextField
        label="Day"
        type="date"
        className="max-w-44"
        max={today}
        defaultValue={day.date}
        onChange={({ target: { value: date } }) => {
          if (date < "1900" || date > today) return;
          setSaved(undefined);
          router.replace(paths.page("data/day", { group: groupId, date }), { scroll: false });
        }}
      />
      <Form onSubmit={save} className="grid grid-cols-1 gap-4">
        <Table
          label="Figures"
          stacked
          rows={day.rows}
          rowKey={(row) => row.hospital}
          columns={[
            { heading: "Hospital", cell: hospital },
            column("Admissions", "admissions"),
            column("Census", "census"),
          ]}
        />
        {saved && <Warnings title="Worth a look" warnings={saved.summary.warnings} nameOf={nameOf} open />}
        <SaveBar
          label="Save these figures"
          action={action}
          onDiscard={edits && forget}
          outcome={saved && <SavedNotice saved={saved} />}
        />
      </Form>
    </Card>
  );
}
