import { formatInstant } from "@surgeplan/domain";
import { loadWall } from "@surgeplan/services/screens";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { AdviceHeadline } from "~/features/morning/advice-board.tsx";
import { HospitalCards } from "~/features/morning/hospital-cards.tsx";
import { SCREEN_COOKIE } from "~/features/screens/cookie.ts";
import { PlannedWall } from "~/features/screens/planned-wall.tsx";
import { platform } from "~/server/platform.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { Badge } from "~/ui/badge.tsx";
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
  return (
    <main className="grid grid-cols-1 content-start gap-5 p-4 lg:p-8 2xl:[zoom:1.35]">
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
        </>
      )}
    </main>
  );
}
