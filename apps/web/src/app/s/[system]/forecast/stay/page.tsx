import { formatNumber, hospitalNames } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinesCard } from "~/charts/lines-card.tsx";
import { ForecastFrame } from "~/features/forecast/forecast-frame.tsx";
import { StayChart } from "~/features/forecast/stay-chart.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { EmptyState } from "~/ui/empty-state.tsx";

export const metadata: Metadata = { title: "Length of stay" };

export default async function StayPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { ours, hospitals } = await member.api.forecasts.get({ groupId: member.group.id });
  const nameOf = hospitalNames(hospitals);
  const stays = ours?.stays ?? [];
  const checks = stays.flatMap(({ hospital, check }) => (check ? { hospital, ...check } : []));
  return (
    <>
      <ForecastFrame member={member} />
      {stays.length > 0 ? (
        <StayChart stays={stays.map(({ check: _, ...stay }) => ({ ...stay, name: nameOf(stay.hospital) }))} />
      ) : (
        <EmptyState title="No stay has been fitted yet">It is fitted with each forecast.</EmptyState>
      )}
      {checks.length > 0 && (
        <LinesCard
          title="Does the stay explain the census?"
          description="The census that the admissions and this stay would give, beside the one reported. The closer, the better."
          series={[{ label: "Reported" }, { label: "From admissions and stay" }]}
          panels={checks.map(({ hospital, start, observed, fitted, meanAbsoluteError }) => ({
            id: hospital,
            title: nameOf(hospital),
            note: `Out by ${formatNumber(meanAbsoluteError, 1)} on average`,
            lines: [observed, fitted].map((values) => ({ start, values })),
          }))}
        />
      )}
    </>
  );
}
