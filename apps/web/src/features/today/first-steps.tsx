import { formatCount, formatDates } from "@surgeplan/domain";
import type { GroupData } from "@surgeplan/services/data";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { InviteButton } from "~/features/members/invite-button.tsx";
import type { Member } from "~/server/visitor.ts";
import { paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextLink } from "~/ui/text-link.tsx";

interface StepProps {
  number: number;
  title: string;
  done: boolean;
  action?: ReactNode;
  children: ReactNode;
}

function Step({ number, title, done, action, children }: StepProps): ReactNode {
  return (
    <li className="flex gap-3">
      <span
        className={`grid size-7 shrink-0 place-items-center rounded-full font-semibold ${done ? "bg-good-soft text-good" : "bg-accent-soft text-accent"}`}
      >
        {done ? <Check role="img" aria-label="Done" className="size-4" /> : number}
      </span>
      <div className="grid min-w-0 content-start justify-items-start gap-1">
        <h3 className="pt-1 font-medium">{title}</h3>
        <p className="text-muted">{children}</p>
        {action && <div className="mt-1">{action}</div>}
      </div>
    </li>
  );
}

interface Props {
  member: Member;
  /** Absent while the health system has no patient group. */
  data: GroupData | undefined;
  /** On the Data page, files are dropped just below. */
  aboveFileDrop?: boolean;
}

export async function FirstSteps({
  member: { api, healthSystem, may },
  data,
  aboveFileDrop,
}: Props): Promise<ReactNode> {
  const to = paths(healthSystem.slug);
  const { group, units = [], dates } = data ?? {};
  const signers = await api.members.signers();
  const button = (label: string, href: string): ReactNode =>
    may("data.change") && (
      <ButtonLink variant="primary" href={href}>
        {label}
      </ButtonLink>
    );
  const addData = (label: string): ReactNode => !aboveFileDrop && button(label, to.data(group?.id));
  const hasUnits = units.length > 0;
  return (
    <Card
      title="On the way to the first plan"
      description={
        !may("data.change") && "The first three steps need the planner role, which an owner can give in Settings."
      }
    >
      <ol className="grid gap-5 sm:grid-cols-2 xl:grid-cols-4">
        <Step
          number={1}
          title="Hospitals and their units"
          done={hasUnits}
          action={!hasUnits && (group ? addData("Add units") : button("Name a patient group", to.newGroup))}
        >
          {hasUnits ? (
            `${formatCount(units.length, "unit")} in ${formatCount(new Set(units.map(({ hospital }) => hospital)).size, "hospital")}.`
          ) : group ? (
            <>
              Drop a list of wards and their beds, or{" "}
              <TextLink href={to.page("data/units", { group: group.id })}>type them in</TextLink>.
            </>
          ) : (
            "The wards and beds of one patient group, such as adult intensive care."
          )}
        </Step>
        <Step
          number={2}
          title="Admissions and census"
          done={Boolean(dates)}
          action={hasUnits && !dates && addData("Add counts")}
        >
          {dates
            ? `${formatDates(dates.first, dates.last)}.`
            : "Your own system's export, or a national file. Two weeks are enough to begin; six are better."}
        </Step>
        <Step
          number={3}
          title="Advice each morning, or a plan"
          done={false}
          action={
            hasUnits &&
            dates &&
            may("plan.run") && (
              <div className="flex flex-wrap gap-2">
                <ButtonLink variant="primary" href={to.page("advice/new", { group: group?.id })}>
                  Set up morning advice
                </ButtonLink>
                <ButtonLink href={to.newScenario(group?.id)}>Make the first plan</ButtonLink>
              </div>
            )
          }
        >
          Which units to open when, and how many patients to send where. The suggested settings need no change.
        </Step>
        <Step
          number={4}
          title="Someone to approve it"
          done={signers.joined > 0}
          action={may("system.manage") && signers.joined === 0 && <InviteButton administrator />}
        >
          An administrator must sign either, and nobody may sign their own.
          {signers.joined === 0 && signers.invited > 0 && " One has been invited."}
        </Step>
      </ol>
    </Card>
  );
}
