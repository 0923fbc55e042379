import { formatDate, formatInstant } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AdviceRecordCards } from "~/features/audit/advice-record.tsx";
import { PlanRecord } from "~/features/audit/plan-record.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { Button } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "In force" };

export default async function InForcePage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const { api, group, query, today, healthSystem } = member;
  const date = query.date || today;
  const { runId, replaced, actions } = await api.audit.inForce({ groupId: group.id, date });
  const advice = await api.audit.advice({ groupId: group.id, date });
  const advised = advice.authorities.length > 0;
  const groups = member.groups.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <form key={group.id + date} className="flex flex-wrap items-end gap-3 print:hidden">
        <SelectField label="For" name="group" defaultValue={group.id} options={groups} className="max-w-64" />
        <TextField label="On this date" name="date" type="date" defaultValue={date} required className="max-w-44" />
        <Button type="submit">Show</Button>
      </form>
      {replaced.map((earlier) => (
        <Notice key={earlier.runId}>
          Earlier that day,{" "}
          <TextLink href={paths(healthSystem.slug).page(`approvals/${earlier.runId}`)}>{earlier.name}</TextLink> was in
          force. That ended on {formatInstant(earlier.at, healthSystem.timeZone)}.
        </Notice>
      ))}
      {advised && (
        <AdviceRecordCards
          record={advice}
          groupId={group.id}
          to={paths(healthSystem.slug)}
          timeZone={healthSystem.timeZone}
        />
      )}
      {runId && <PlanRecord {...{ member, runId, date, actions }} />}
      {!runId && !advised && (
        <EmptyState title={`No plan was in force on ${formatDate(date)}`}>
          No adopted plan or authority for {group.name} covers that day.
        </EmptyState>
      )}
    </>
  );
}
