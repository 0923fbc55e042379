import type { ReactNode } from "react";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { PageHeader } from "~/ui/page-header.tsx";
import { Tabs } from "~/ui/tabs.tsx";

type Props = Pick<SystemPageProps, "params"> & { children: ReactNode };

export default async function AuditLayout({ params, children }: Props): Promise<ReactNode> {
  const { healthSystem, may } = await requireMember((await params).system);
  // The page beneath is refused too, and records it.
  if (!may("audit.read")) return children;
  const to = paths(healthSystem.slug);
  const tabs = [
    { label: "History", href: to.audit() },
    { label: "In force", href: to.page("audit/in-force") },
    { label: "Proof", href: to.page("audit/proof") },
  ];
  return (
    <>
      <PageHeader title="Audit">
        Who did what, on what evidence, and proof that the record has not been altered.
      </PageHeader>
      <Tabs label="Audit" tabs={tabs} />
      {children}
    </>
  );
}
