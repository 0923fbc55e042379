import { formatCount, formatList } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApprovalRuleForm } from "~/features/members/rule-forms.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { Table } from "~/ui/table.tsx";

export const metadata: Metadata = { title: "Approval rule" };

export default async function ApprovalRulePage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api } = await requireMember((await params).system);
  const { approval } = await api.members.rules();
  const { members, hospitals } = await api.members.list();
  const administrators = members.filter(({ roles }) => roles.includes("administrator"));
  const signersOf = (code: string): string =>
    formatList(administrators.filter(({ signsFor }) => signsFor.includes(code)).map(({ name }) => name));
  return (
    <>
      {administrators.length < approval.approvers && (
        <Notice tone="warn">
          The rule asks for {formatCount(approval.approvers, "signature")}, but you have{" "}
          {formatCount(administrators.length, "administrator")}, so no plan can be approved.
        </Notice>
      )}
      <Card title="Who must sign a plan" description="A plan keeps the rule under which it was submitted.">
        <ApprovalRuleForm {...approval} />
      </Card>
      {approval.receiversApprove && hospitals.length > 0 && (
        <Card title="Who signs for each hospital" description="Set this for each administrator under Members.">
          <Table
            label="Signers"
            rows={hospitals}
            columns={[
              { heading: "Hospital", cell: ({ name }) => name },
              {
                heading: "Signed for by",
                cell: ({ code }) => signersOf(code) || <Badge tone="warn">Nobody yet</Badge>,
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
