import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AdviceHeader } from "~/features/authority/advice-header.tsx";
import { NursingForm } from "~/features/morning/nursing-form.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Nursing" };

export default async function NursingPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const groupId = member.group.id;
  const { units, hospitals } = await member.api.data.get({ groupId });
  const settings = await member.api.mornings.settings({ groupId });
  return (
    <>
      <AdviceHeader member={member} />
      <Card
        title="Patients per nurse"
        description="Each hospital's morning turns its forecast into nurses for each shift. These figures do not move the advice."
        className="max-w-3xl"
      >
        <NursingForm key={groupId} {...{ groupId, settings, units, hospitals }} />
      </Card>
    </>
  );
}
