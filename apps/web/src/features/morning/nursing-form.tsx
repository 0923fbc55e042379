"use client";

import { hospitalNames, type ListedUnit } from "@surgeplan/domain";
import type { MorningSettings } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { SettingsForm } from "~/features/alerts/settings-form.tsx";
import { CONTROL } from "~/ui/fields.tsx";
import { Table } from "~/ui/table.tsx";

type Ratios = MorningSettings["patientsPerNurse"];

interface Row {
  id: string;
  label: string;
  ratios: Ratios | undefined;
}

interface Props {
  groupId: string;
  settings: MorningSettings;
  units: ListedUnit[];
  hospitals: { code: string; name: string }[];
}

const USUAL = "usual";

/** One figure alone holds for both shifts. */
function ratiosIn(form: FormData, id: string): Ratios {
  const day = Number(form.get(`${id} day`));
  const night = Number(form.get(`${id} night`));
  return day || night ? { day: day || night, night: night || day } : null;
}

function ratioBox(shift: "day" | "night", usual: Ratios): (row: Row) => ReactNode {
  return ({ id, label, ratios }) => (
    <input
      className={`${CONTROL} max-w-20 min-w-18!`}
      type="number"
      step="any"
      min={0.25}
      max={50}
      name={`${id} ${shift}`}
      aria-label={`${label}, by ${shift}`}
      placeholder={usual?.[shift].toString()}
      defaultValue={ratios?.[shift]}
    />
  );
}

export function NursingForm({ groupId, settings, units, hospitals }: Props): ReactNode {
  const nameOf = hospitalNames(hospitals);
  const rows: Row[] = [
    { id: USUAL, label: "Any unit left blank", ratios: settings.patientsPerNurse },
    ...units.map(({ hospital, unit }, index) => ({
      id: String(index),
      label: `${nameOf(hospital)}: ${unit}`,
      ratios: settings.units.find((one) => one.hospital === hospital && one.unit === unit)?.patientsPerNurse,
    })),
  ];
  const read = (form: FormData): MorningSettings => ({
    ...settings,
    patientsPerNurse: ratiosIn(form, USUAL),
    units: units.flatMap(({ hospital, unit }, index) => {
      const patientsPerNurse = ratiosIn(form, String(index));
      return patientsPerNurse ? { hospital, unit, patientsPerNurse } : [];
    }),
  });
  const columns = [
    { heading: "Unit", cell: ({ label }: Row) => label },
    { heading: "By day", cell: ratioBox("day", settings.patientsPerNurse) },
    { heading: "By night", cell: ratioBox("night", settings.patientsPerNurse) },
  ];
  return (
    <SettingsForm groupId={groupId} read={read}>
      <Table label="Patients per nurse" columns={columns} rows={rows} rowKey={({ id }) => id} />
    </SettingsForm>
  );
}
