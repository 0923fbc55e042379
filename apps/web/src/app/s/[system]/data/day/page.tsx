import type { Metadata } from "next";
import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { DataHeader } from "~/features/data/data-header.tsx";
import { DayGrid } from "~/features/data/day-grid.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

export const metadata: Metadata = { title: "Type in a day" };

export default async function DayPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, healthSystem, query, today, may } = page;
  if (!may("data.change")) forbidden();
  const { hospitals } = await api.data.get({ groupId: group.id });
  const day = await api.data.dayCounts({ groupId: group.id, date: query.date ?? today });
  const toUnits = paths(healthSystem.slug).page("data/units", { group: group.id });
  return (
    <>
      <DataHeader page={page} />
      {day.rows.length > 0 ? (
        <DayGrid key={group.id} groupId={group.id} day={day} hospitals={hospitals} />
      ) : (
        <EmptyState title="No hospitals yet" action={<ButtonLink href={toUnits}>Add units</ButtonLink>}>
          Each hospital that has units gets a row here.
        </EmptyState>
      )}
    </>
  );
}
