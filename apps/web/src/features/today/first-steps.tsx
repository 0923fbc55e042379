import type { Today } from "@surgeplan/services/today";
import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";

interface Props {
  paths: Paths;
  /** Absent while the health system has no patient group. */
  group: { id: string; today: Today } | undefined;
  isPlanner: boolean;
}

export function FirstSteps({ paths, group, isPlanner }: Props): ReactNode {
  const steps = [
    {
      title: "Name a patient group",
      about: "The patients who need the same kind of bed, such as adult intensive care.",
      done: group !== undefined,
      href: paths.newGroup,
    },
    {
      title: "Add hospitals and their units",
      about: "Each unit's beds and surge level, typed or from a file.",
      done: group?.today.hasUnits,
      href: paths.data(group?.id),
    },
    {
      title: "Add admissions and census",
      about: "Whatever your system exports. Two weeks are enough to begin; six or more are better.",
      done: Boolean(group?.today.dataTo),
      href: paths.data(group?.id),
    },
    {
      title: "Make the first plan",
      about: "It takes one click and about ten seconds.",
      done: group?.today.hasScenarios,
      href: paths.newScenario(group?.id),
    },
  ];
  const next = steps.find(({ done }) => !done);
  return (
    <Card
      title="Four steps to a first plan"
      description={!isPlanner && "These need the planner role, which an owner can give in Settings."}
      className="max-w-3xl"
    >
      <ol className="grid gap-4">
        {steps.map((step, index) => (
          <li key={step.title} className="flex flex-wrap items-center gap-3">
            {step.done ? (
              <CircleCheck className="size-7 shrink-0 text-good" role="img" aria-label="Done" />
            ) : (
              <span className="grid size-7 shrink-0 place-items-center rounded-full bg-sunken font-medium">
                {index + 1}
              </span>
            )}
            <div className="min-w-0 flex-1 basis-48">
              <p className="font-medium">{step.title}</p>
              <p className="text-muted">{step.about}</p>
            </div>
            {isPlanner && step === next && (
              <ButtonLink variant="primary" href={step.href} aria-label={`Start: ${step.title}`}>
                Start
              </ButtonLink>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
