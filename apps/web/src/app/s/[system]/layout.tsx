import type { ReactNode } from "react";
import { ApiProvider } from "~/client/api.tsx";
import { WorkspaceProvider } from "~/client/workspace.tsx";
import { requireMember } from "~/server/visitor.ts";
import { Shell } from "~/shell/shell.tsx";

interface Props {
  params: Promise<{ system: string }>;
  children: ReactNode;
}

export default async function SystemLayout({ params, children }: Props): Promise<ReactNode> {
  const { groups, healthSystem, memberships, person, roles, hospitals, today } = await requireMember(
    (await params).system,
  );
  return (
    <ApiProvider key={healthSystem.id} system={healthSystem.slug}>
      <WorkspaceProvider value={{ healthSystem, roles, hospitals, today, groups }}>
        <Shell
          person={{ name: person.name, email: person.email }}
          healthSystems={memberships.map((membership) => membership.healthSystem)}
        >
          {children}
        </Shell>
      </WorkspaceProvider>
    </ApiProvider>
  );
}
