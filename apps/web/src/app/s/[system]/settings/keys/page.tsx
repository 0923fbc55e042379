import { formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewKeyForm } from "~/features/keys/new-key-form.tsx";
import { RevokeKey } from "~/features/keys/revoke-key.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";

export const metadata: Metadata = { title: "API keys" };

export default async function KeysPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, groups, healthSystem } = await requireMember((await params).system);
  const keys = await api.keys.list();
  const when = (instant: string): string => formatInstant(instant, healthSystem.timeZone);
  const description = (
    <>
      Send the key as a bearer token. The{" "}
      <a className="link" href="/api/v1/openapi.json" download="surgeplan-openapi.json">
        OpenAPI description
      </a>{" "}
      has every request.
    </>
  );
  return (
    <>
      <Card
        title="Keys"
        description={`A key lets another program push counts or fetch the adopted plan. It can never submit, sign or adopt one. ${keys.length ? "Each use is in the audit log." : "There are no keys yet."}`}
      >
        {keys.length > 0 && (
          <Table
            label="Keys"
            stacked
            rows={keys}
            rowKey={({ id }) => id}
            columns={[
              { heading: "Name", cell: ({ name }) => <span className="font-medium">{name}</span> },
              { heading: "Role", cell: ({ role }) => (role === "planner" ? "Planner" : "Viewer") },
              { heading: "Ends in", cell: ({ ending }) => <code>{ending}</code> },
              { heading: "Created", cell: ({ createdAt, createdBy }) => `${when(createdAt)} by ${createdBy}` },
              { heading: "Last used", cell: ({ lastUsedAt }) => (lastUsedAt ? when(lastUsedAt) : "Never") },
              {
                heading: "Access",
                numeric: true,
                cell: ({ id, name, revokedAt }) =>
                  revokedAt ? <Badge>Revoked {when(revokedAt)}</Badge> : <RevokeKey keyId={id} name={name} />,
              },
            ]}
          />
        )}
      </Card>
      <Card title="New key">
        <NewKeyForm />
      </Card>
      <Card title="For whoever writes the job" description={description}>
        {groups.length > 0 && (
          <Table
            label="Addresses"
            rows={groups}
            columns={[
              { heading: "Patient group", cell: ({ name }) => name },
              {
                heading: "Address, before /counts, /imports or /adopted-plan",
                cell: ({ id }) => <code className="break-all text-xs">/api/v1/patient-groups/{id}</code>,
              },
            ]}
          />
        )}
      </Card>
    </>
  );
}
