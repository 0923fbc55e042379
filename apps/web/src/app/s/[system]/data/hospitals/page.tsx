import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataHeader } from "~/features/data/data-header.tsx";
import { HospitalArchive } from "~/features/data/hospital-archive.tsx";
import { HospitalsEditor } from "~/features/data/hospitals-editor.tsx";
import { FileDrop } from "~/features/data/import/file-drop.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { Table } from "~/ui/table.tsx";

export const metadata: Metadata = { title: "Hospitals" };

const EXPLAINED =
  "Every patient group shares these. The code is what your files call a hospital.  Coordinates place it on the map of transfers.";

export default async function HospitalsPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, may } = page;
  const { hospitals } = await api.data.get({ groupId: group.id });
  if (may("data.change")) {
    return (
      <>
        <DataHeader page={page} />
        <Card title="Hospitals" description={EXPLAINED}>
          <HospitalsEditor hospitals={hospitals} />
        </Card>
        <FileDrop
          groupId={group.id}
          kind="hospitals"
          label="Drop a list of hospitals here, or choose one"
          hint="Their codes, with names or coordinates."
          templates={["hospitals"]}
        />
        <HospitalArchive hospitals={hospitals} />
      </>
    );
  }
  return (
    <>
      <DataHeader page={page} />
      {hospitals.length > 0 ? (
        <Card title="Hospitals" description={EXPLAINED}>
          <Table
            label="Hospitals"
            stacked
            rows={hospitals}
            columns={[
              { heading: "Code", cell: ({ code }) => code },
              { heading: "Name", cell: ({ name }) => name },
              { heading: "Latitude", numeric: true, cell: ({ latitude }) => latitude },
              { heading: "Longitude", numeric: true, cell: ({ longitude }) => longitude },
            ]}
          />
        </Card>
      ) : (
        <EmptyState title="No hospitals yet">Someone with the planner role adds them here.</EmptyState>
      )}
    </>
  );
}
