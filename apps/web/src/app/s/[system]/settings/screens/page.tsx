import { formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewScreenForm, RevokeScreen } from "~/features/screens/screen-controls.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Wall screens" };

export default async function ScreensPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, groups, healthSystem } = await requireMember((await params).system);
  const screens = await api.screens.list();
  return (
    <>
      {screens.length > 0 && (
        <Card title="Wall screens">
          <ul className="-mb-3 divide-y border-t">
            {screens.map(({ id, name, groupId, createdBy, createdAt }) => (
              <li key={id} className="flex flex-wrap items-center justify-between gap-3 py-3">
                <p className="min-w-0">
                  <span className="block font-medium">{name}</span>
                  <span className="text-muted">
                    {groups.find((group) => group.id === groupId)?.name}. Added by {createdBy},{" "}
                    {formatInstant(createdAt, healthSystem.timeZone)}.
                  </span>
                </p>
                <RevokeScreen screenId={id} name={name} />
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Card
        title="New wall screen"
        description="It shows one patient group's day, can change nothing, and stays signed in until it is revoked."
      >
        <NewScreenForm />
      </Card>
    </>
  );
}
