import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ImportReview } from "~/features/data/import/import-review.tsx";
import { JobProgress } from "~/features/jobs/job-progress.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Import" };

export default async function ImportPage({ params }: SystemPageProps<{ draftId: string }>): Promise<ReactNode> {
  const { system, draftId } = await params;
  const { api } = await requireMember(system);
  const draft = await api.data.draft({ draftId });
  const { group, hospitals, units } = await api.data.get({ groupId: draft.groupId });
  return (
    <>
      <PageHeader title="Check this import">
        {draft.name}, for {group.name}. Nothing changes until you confirm. What you settle here is remembered for the
        next file like it.
      </PageHeader>
      {draft.review ? (
        <ImportReview
          draft={draft}
          review={draft.review}
          known={hospitals}
          withUnits={[...new Set(units.map(({ hospital }) => hospital))]}
        />
      ) : (
        <JobProgress job={draft.job} title="Reading the file" />
      )}
    </>
  );
}
