import { formatCount, formatDates } from "@surgeplan/domain";
import type { GroupData } from "@surgeplan/services/data";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { Paths } from "~/shell/paths.ts";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextLink } from "~/ui/text-link.tsx";

function Step(props: { number: number; title: string; done?: boolean; children: ReactNode }): ReactNode {
  const { number, title, done, children } = props;
  return (
    <li className="grid grid-cols-[auto_minmax(0,1fr)] content-start gap-x-3 gap-y-1">
      <span
        className={`row-span-2 grid size-7 place-items-center rounded-full font-semibold ${done ? "bg-good-soft text-good" : "bg-accent-soft text-accent"}`}
      >
        {done ? <Check role="img" aria-label="Done" className="size-4" /> : number}
      </span>
      <h3 className="pt-1 font-medium">{title}</h3>
      <div className="text-muted">{children}</div>
    </li>
  );
}

export function FirstSteps({ data: { group, units, dates }, paths }: { data: GroupData; paths: Paths }): ReactNode {
  const hospitals = new Set(units.map(({ hospital }) => hospital)).size;
  return (
    <Card title="On the way to the first plan">
      <ol className="grid gap-5 md:grid-cols-3">
        <Step number={1} title="Hospitals and their units" done={units.length > 0}>
          {units.length > 0 ? (
            `${formatCount(units.length, "unit")} in ${formatCount(hospitals, "hospital")}.`
          ) : (
            <>
              Drop a list of wards and their beds below, or{" "}
              <TextLink href={paths.page("data/units", { group: group.id })}>type them in</TextLink>.
            </>
          )}
        </Step>
        <Step number={2} title="Admissions and census" done={dates !== null}>
          {dates
            ? `${formatDates(dates.first, dates.last)}.`
            : "Drop what your hospitals' system exports, or a national file. Two weeks are enough to begin; six or more are better."}
        </Step>
        <Step number={3} title="A plan">
          {dates && units.length > 0 ? (
            <ButtonLink variant="primary" href={paths.newScenario(group.id)}>
              Make the first plan
            </ButtonLink>
          ) : (
            "Which units to open when, and how many patients to send where."
          )}
        </Step>
      </ol>
    </Card>
  );
}
