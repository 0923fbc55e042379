import { formatCount } from "@surgeplan/domain";
import type { Today } from "@surgeplan/services/today";
import type { ReactNode } from "react";
import { Headline } from "~/features/today/headline.tsx";
import { Card } from "~/ui/card.tsx";

/** The wall under a fixed plan, or none. */
export function PlannedWall({ today }: { today: Today }): ReactNode {
  return (
    <>
      <Headline today={today} />
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(20rem,100%),1fr))] gap-4">
        {today.hospitals.map(({ id, name, latest, openBeds }) => (
          <Card
            key={id}
            title={name}
            description={`${latest ? `${formatCount(Math.round(latest.census), "patient")} in ` : ""}${formatCount(openBeds, "open bed")}`}
          >
            {today.actions
              .filter(({ hospital, date }) => hospital === id && date === today.date)
              .map(({ text }) => (
                <p key={text} className="font-medium">
                  {text}
                </p>
              ))}
          </Card>
        ))}
      </div>
    </>
  );
}
