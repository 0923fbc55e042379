import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewGroupForm } from "~/features/data/new-group-form.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "New patient group" };

export default async function NewGroupPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { may } = await requireMember((await params).system);
  return (
    <>
      <PageHeader title="New patient group">
        A patient group is the patients who need the same kind of bed. Each has its own units, data and plans.
      </PageHeader>
      {may("data.change") ? <NewGroupForm /> : <Notice>Only a planner can create a patient group.</Notice>}
    </>
  );
}
