import { formatInstant, hospitalNames, withHospitalNames } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EnterGroup } from "~/client/workspace.tsx";
import { describeTerms } from "~/features/authority/describe-terms.ts";
import { DiscardDraft } from "~/features/authority/discard-draft.tsx";
import { PreviewAgain } from "~/features/authority/preview-again.tsx";
import { ExpectationCard, ReplayCard } from "~/features/authority/preview-cards.tsx";
import { SignatureCard } from "~/features/authority/signature-card.tsx";
import { JobProgress } from "~/features/jobs/job-progress.tsx";
import { StatusBadge } from "~/features/plan/status-badge.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Authority" };

/** Each term, with what it was before wherever an amendment changes it. */
function besideEarlier(now: Record<string, string>, before: Record<string, string> | null): Record<string, ReactNode> {
  const facts = Object.entries(now).map(([heading, term]) => {
    if (!before || before[heading] === term) return [heading, term];
    const changed = (
      <>
        <span className="font-semibold">{term}</span>
        <span className="block text-muted">Was: {before[heading] ?? "not set"}</span>
      </>
    );
    return [heading, changed];
  });
  return Object.fromEntries(facts);
}

export default async function AuthorityPage({ params }: SystemPageProps<{ authorityId: string }>): Promise<ReactNode> {
  const { system, authorityId } = await params;
  const { api, healthSystem, groups, may } = await requireMember(system);
  const { preview, hospitals, ...authority } = await api.authorities.get({ authorityId });
  const { name, status, groupId, terms, amends, draftedBy, draftedAt } = authority;
  const to = paths(system);
  const nameOf = hospitalNames(hospitals);
  const result = preview.latest?.result;
  const job = preview.unfinished;
  const working = job?.ended === false;
  const again = status === "draft" && !working && <PreviewAgain authorityId={authorityId} />;
  const actions = (
    <>
      {may("plan.run") && (
        <ButtonLink href={to.page("advice/new", { group: groupId, from: authorityId })}>
          {status === "adopted" ? "Amend" : "Change in a new draft"}
        </ButtonLink>
      )}
      {may("plan.run") && status === "draft" && <DiscardDraft authorityId={authorityId} groupId={groupId} />}
      {status === "adopted" && <ButtonLink href={to.today(groupId)}>Today's advice</ButtonLink>}
    </>
  );
  return (
    <>
      <EnterGroup id={groupId} />
      <PageHeader title={name} badges={<StatusBadge status={status} />} action={actions}>
        An authority to advise {groups.find(({ id }) => id === groupId)?.name} each morning. Drafted by {draftedBy},{" "}
        {formatInstant(draftedAt, healthSystem.timeZone)}.
      </PageHeader>
      <Card
        title="The method and its limits"
        description={
          amends && (
            <>
              It amends <TextLink href={to.page(`advice/${amends.id}`)}>{amends.name}</TextLink>.
            </>
          )
        }
      >
        <Facts facts={besideEarlier(describeTerms(terms, nameOf), amends && describeTerms(amends.terms, nameOf))} />
      </Card>
      {job && working && <JobProgress key={job.id} job={job} title="Working out what to expect" />}
      {job?.failure && (
        <Notice tone="danger" action={again}>
          What to expect could not be worked out. {withHospitalNames(job.failure, nameOf)} Advice is made from current
          counts, which go in under <TextLink href={to.data(groupId)}>Data</TextLink>. To try it on a past surge, use{" "}
          <TextLink href={to.replay(groupId)}>Replay</TextLink>.
        </Notice>
      )}
      {result && <ExpectationCard advice={result.advice} nameOf={nameOf} action={!job && again} />}
      {result && <ReplayCard {...result} />}
      <SignatureCard authority={authority} previewed={result !== undefined && !working} />
    </>
  );
}
