import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { Comparison, letterOf } from "~/features/scenario/comparison.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Compare scenarios" };

export default async function ComparePage(props: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, query } = await requireGroup(props);
  const ids = [...new Set(query.runs?.split(","))];
  if (ids.length < 2 || ids.length > 4) notFound();
  const compared = await Promise.all(
    ids.map(async (runId) => ({ run: await api.plans.getRun({ runId }), plan: await api.plans.get({ runId }) })),
  );
  const hospitals = new Map(compared.flatMap(({ plan }) => plan.hospitals.map(({ id, name }) => [id, name] as const)));
  return (
    <>
      <PageHeader title="Compare scenarios" />
      <Comparison compared={compared} paths={paths(healthSystem.slug)} />
      <LinesCard
        title="Open beds"
        description="Where the lines part, the plans differ."
        series={compared.map(({ run }, index) => ({ label: `${letterOf(index)}: ${run.name}`, stepped: true }))}
        panels={[...hospitals].map(([id, title]) => ({
          id,
          title,
          lines: compared.map(({ plan }) => ({
            start: plan.figures.start,
            values: plan.hospitals.find((hospital) => hospital.id === id)?.usableBeds ?? [],
          })),
        }))}
      />
    </>
  );
}
