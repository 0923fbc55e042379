import { formatCount, formatInstant, formatList } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { InviteButton } from "~/features/members/invite-button.tsx";
import { MailStatus } from "~/features/members/mail-status.tsx";
import { CancelInvitation, MemberButtons } from "~/features/members/member-buttons.tsx";
import { describeRoles } from "~/features/members/role-fields.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Members" };

const ROW =
  "grid grid-cols-1 items-center justify-items-start gap-x-4 gap-y-1.5 py-3 md:grid-cols-[minmax(0,3fr)_minmax(0,3fr)_minmax(0,2fr)_10.5rem]";

export default async function MembersPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem } = await requireMember((await params).system);
  const { members, invitations, hospitals } = await api.members.list();
  const namesOf = (codes: string[]): string =>
    formatList(hospitals.filter(({ code }) => codes.includes(code)).map(({ name }) => name));
  return (
    <>
      <Card
        title="Members"
        description={formatCount(members.length, "person", "people")}
        action={<InviteButton hospitals={hospitals} />}
      >
        <ul className="-mb-3 divide-y border-t">
          {members.map((member) => (
            <li key={member.id} className={ROW}>
              <p className="max-w-full">
                <span className="block font-medium">{member.name}</span>
                <span className="text-muted">{member.email}</span>
              </p>
              <p>
                {describeRoles(member.roles, member.hospitals)}
                {member.hospitals.length > 0 && (
                  <span className="block text-muted">Reports for {namesOf(member.hospitals)}</span>
                )}
                {member.signsFor.length > 0 && (
                  <span className="block text-muted">Signs for {namesOf(member.signsFor)}</span>
                )}
              </p>
              <p className="flex flex-wrap gap-1">
                {member.hasSecondFactor && <Badge tone="good">Second factor</Badge>}
                {member.hasSingleSignOn && <Badge tone="accent">Single sign-on</Badge>}
                {!member.hasSecondFactor && !member.hasSingleSignOn && <Badge>Password only</Badge>}
              </p>
              <MemberButtons member={member} hospitals={hospitals} />
            </li>
          ))}
        </ul>
      </Card>
      {invitations.some(({ mail }) => mail && mail.status !== "refused") && <KeepFresh seconds={3} />}
      {invitations.length > 0 && (
        <Card title="Invited" description="To send a new link, invite the same address again.">
          <ul className="-mb-3 divide-y border-t">
            {invitations.map(({ id, email, roles, hospitals: limit, expiresAt, expired, mail }) => (
              <li key={id} className={ROW}>
                <p className="max-w-full">
                  <span className="block font-medium">{email}</span>
                  {mail && <MailStatus {...mail} />}
                </p>
                <p>{describeRoles(roles, limit)}</p>
                <p className="text-muted">
                  {expired ? (
                    <Badge tone="warn">Expired</Badge>
                  ) : (
                    `Until ${formatInstant(expiresAt, healthSystem.timeZone)}`
                  )}
                </p>
                <CancelInvitation id={id} email={email} />
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}
