import { formatCount, formatNumber, hospitalNames, type ListedUnit, type NameOf } from "@surgeplan/domain";
import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataHeader } from "~/features/data/data-header.tsx";
import { FileDrop } from "~/features/data/import/file-drop.tsx";
import { UNIT_FIGURES } from "~/features/data/unit-figures.ts";
import { UnitsEditor } from "~/features/data/units-editor.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink, DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { type Column, Table } from "~/ui/table.tsx";

export const metadata: Metadata = { title: "Units" };

const EXPLAINED =
  "Surge level 0 is baseline; higher levels are for worse days. Costs are weights: only their sizes against each other matter.";

function columns(nameOf: NameOf): Column<ListedUnit>[] {
  return [
    { heading: "Hospital", cell: ({ hospital }) => nameOf(hospital) },
    { heading: "Unit", cell: ({ unit }) => unit },
    { heading: "Open now", cell: ({ open }) => (open ? "Yes" : "No") },
    ...UNIT_FIGURES.map(({ field, label }) => ({
      heading: label,
      numeric: true,
      cell: (unit: ListedUnit) => formatNumber(unit[field], 3),
    })),
  ];
}

export default async function UnitsPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, healthSystem, may } = page;
  const to = paths(healthSystem.slug);
  const data = await api.data.get({ groupId: group.id });
  const { units, hospitals, version } = data;
  const editing = may("data.change");
  const beds = units.reduce((all, unit) => all + unit.beds, 0);
  const download = units.length > 0 && (
    <DownloadLink href={to.download("units", { groupId: group.id, version })}>
      <Download /> Download the units
    </DownloadLink>
  );
  const addHospitals = <ButtonLink href={to.page("data/hospitals", { group: group.id })}>Add hospitals</ButtonLink>;
  return (
    <>
      <DataHeader page={page} action={download} />
      {(editing ? hospitals : units).length > 0 ? (
        <Card title={`${formatCount(units.length, "unit")}, with ${formatCount(beds, "bed")}`} description={EXPLAINED}>
          {editing ? (
            <UnitsEditor key={group.id} data={data} />
          ) : (
            <Table label="Units" stacked rows={units} columns={columns(hospitalNames(hospitals))} />
          )}
        </Card>
      ) : (
        <EmptyState title="No units yet" action={editing && addHospitals}>
          A unit is a ward or other space whose beds open and close together.
          {editing && " Add your hospitals and type their units in, or drop a list below."}
        </EmptyState>
      )}
      {editing && (
        <FileDrop
          groupId={group.id}
          kind="units"
          label="Drop a list of units here, or choose one"
          hint="It needs the hospital, the unit and its beds, and replaces the whole list."
          templates={["units"]}
        />
      )}
    </>
  );
}
