import { AUDIT_KINDS, formatInstant, isAuditKind } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Audit" };

export default async function AuditPage(props: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem } = await requireMember((await props.params).system);
  const { before } = await readQuery(props);
  const events = await api.audit.events({ before: before ? Number(before) : undefined });
  const oldest = events.at(-1)?.number ?? 1;
  const to = paths(healthSystem.slug);
  return (
    <>
      <PageHeader title="Audit">
        Every change, in the order that it happened. Nothing here can be edited or removed.
      </PageHeader>
      <Card title="History" action={oldest > 1 && <ButtonLink href={to.audit({ before: oldest })}>Older</ButtonLink>}>
        <Table
          label="History"
          rows={events}
          columns={[
            { heading: "No.", cell: ({ number }) => number },
            { heading: "When", cell: ({ at }) => formatInstant(at, healthSystem.timeZone) },
            { heading: "Who", cell: ({ actorName }) => actorName },
            {
              heading: "What",
              cell: ({ kind, object }) => (
                <>
                  {isAuditKind(kind) ? AUDIT_KINDS[kind].says : kind}{" "}
                  {object.type === "plan" ? <TextLink href={to.plan(object.id)}>{object.name}</TextLink> : object.name}
                </>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
}
