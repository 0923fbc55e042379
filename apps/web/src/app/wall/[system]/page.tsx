import { formatInstant, hospitalNames } from "@surgeplan/domain";
import { loadWall } from "@surgeplan/services/screens";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { AdviceHeadline } from "~/features/morning/advice-board.tsx";
import { HospitalCards } from "~/features/morning/hospital-cards.tsx";
import { describeTransfer, TransferBadge } from "~/features/morning/transfer-status.tsx";
import { SCREEN_COOKIE } from "~/features/screens/cookie.ts";
import { FitToScreen } from "~/features/screens/fit-to-screen.tsx";
import { PlannedWall } from "~/features/screens/planned-wall.tsx";
import { platform } from "~/server/platform.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Wall" };

export default async function WallPage({ params }: { params: Promise<{ system: string }> }): Promise<ReactNode> {
  const token = (await cookies()).get(SCREEN_COOKIE)?.value;
  const wall = token && (await loadWall(platform(), (await params).system, token));
  if (!wall) {
    return (
      <Doorway title="This screen is not signed in">
        <p className="text-muted">An owner makes a link for it under Settings, Wall screens.</p>
      </Doorway>
    );
  }
  const { healthSystem, groupName, readAt, morning, today } = wall;
  const underWay = morning.transfers.filter(({ status }) => status === "asked" || status === "accepted");
  return (
    <FitToScreen>
      <main className="grid grid-cols-1 content-start gap-4 p-4 lg:p-6">
        <KeepFresh seconds={30} />
        <PageHeader title={groupName} badges={healthSystem.synthetic && <Badge tone="warn">Synthetic data</Badge>}>
          {healthSystem.name} · as of {formatInstant(readAt, healthSystem.timeZone)}
        </PageHeader>
        {today ? (
          <PlannedWall today={today} />
        ) : (
          <>
            <AdviceHeadline morning={morning} />
            {!morning.advice && <Notice tone="warn">There is no advice for today yet.</Notice>}
            {morning.advice && morning.failure && (
              <Notice tone="danger">The advice could not be brought up to date.</Notice>
            )}
            <HospitalCards morning={morning} />
            {underWay.length > 0 && (
              <Card title="Transfers under way">
                {underWay.map((transfer) => (
                  <p key={transfer.id}>
                    <TransferBadge transfer={transfer} /> {describeTransfer(transfer, hospitalNames(morning.hospitals))}
                  </p>
                ))}
              </Card>
            )}
          </>
        )}
      </main>
    </FitToScreen>
  );
}
