import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CheckpointMail } from "~/features/audit/checkpoint-mail.tsx";
import { LogVerdict } from "~/features/audit/log-verdict.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";

export const metadata: Metadata = { title: "Proof" };

const CODE = "wrap-anywhere block rounded-lg bg-sunken p-3 text-xs";

export default async function ProofPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem, may } = await requireMember((await params).system);
  const { events, fingerprint, canMail, mailEveryDays } = await api.audit.status();
  const exporting = may("audit.export");
  const download = (name: string, label: string): ReactNode =>
    exporting && (
      <DownloadLink href={paths(healthSystem.slug).download(name)}>
        <Download aria-hidden /> {label}
      </DownloadLink>
    );
  return (
    <>
      <LogVerdict events={events} />
      <p className="max-w-3xl text-muted">
        That is this server's own word. With these three steps you need not take it.
      </p>
      {!exporting && <Notice>Downloads need the auditor role.</Notice>}
      <Card
        title="1. Note the signing key"
        description="Compare its fingerprint once with the operator, by another route than this page."
      >
        <code className={CODE}>{fingerprint}</code>
      </Card>
      <Card
        title="2. Keep checkpoints"
        description="A checkpoint is a few signed lines that sum up the log so far. Once you hold one, nobody can rebuild or shorten that part of the log unnoticed, not even the operator."
        action={download("audit-checkpoint", "Download a checkpoint")}
      >
        {exporting &&
          (canMail ? (
            <CheckpointMail everyDays={mailEveryDays} />
          ) : (
            <p>This installation sends no mail, so download one now and then.</p>
          ))}
      </Card>
      <Card
        title="3. Verify the bundle on your own computer"
        description="It holds every event, every plan with its input, and the signed checkpoint. The check needs no server, and names the first event that was altered."
        action={download("audit-bundle", "Download the bundle")}
      >
        <code className={CODE}>surgeplan audit verify BUNDLE --since CHECKPOINT --key {fingerprint}</code>
      </Card>
    </>
  );
}
