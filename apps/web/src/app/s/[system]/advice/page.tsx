import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AdviceHeader } from "~/features/authority/advice-header.tsx";
import { AuthorityList } from "~/features/authority/authority-list.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

export const metadata: Metadata = { title: "Advice" };

export default async function AuthoritiesPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, groups, healthSystem } = member;
  const authorities = (await api.authorities.list()).filter(({ groupId }) => groupId === group.id);
  return (
    <>
      <AdviceHeader member={member} />
      {authorities.length === 0 ? (
        <EmptyState title="No authority has been proposed yet">
          A planner proposes one, and an administrator signs it once for the whole surge.
        </EmptyState>
      ) : (
        <Card title="Authorities">
          <AuthorityList authorities={authorities} groups={groups} to={paths(healthSystem.slug)} />
        </Card>
      )}
    </>
  );
}
