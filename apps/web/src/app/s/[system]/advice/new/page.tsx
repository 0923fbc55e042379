import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuthorityForm } from "~/features/authority/authority-form.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Propose an authority" };

export default async function NewAuthorityPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, group, query, healthSystem } = await requireGroup(props);
  const groupId = group.id;
  const start = await api.authorities.suggest({ groupId, fromId: query.from });
  const { dates, units, hospitals } = await api.data.get({ groupId });
  return (
    <>
      <PageHeader title={start.amendsId ? "Amend the authority" : "Propose an authority"}>
        The advice for {group.name} never leaves these limits. Nothing changes until an administrator signs.
      </PageHeader>
      {dates && units.length > 0 ? (
        <AuthorityForm key={groupId} {...{ groupId, start, units, hospitals }} />
      ) : (
        <EmptyState
          title="Advice needs data"
          action={<ButtonLink href={paths(healthSystem.slug).data(groupId)}>Open the data</ButtonLink>}
        >
          Add this patient group's units, and some weeks of its census.
        </EmptyState>
      )}
    </>
  );
}
