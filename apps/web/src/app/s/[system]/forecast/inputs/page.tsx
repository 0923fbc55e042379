import { type Covariate, datesFrom, daysBetween, formatDate, hospitalNames, type NameOf } from "@surgeplan/domain";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinesCard, type LinesPanel } from "~/charts/lines-card.tsx";
import { ForecastFrame } from "~/features/forecast/forecast-frame.tsx";
import { RoutineCard } from "~/features/forecast/routine-card.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export const metadata: Metadata = { title: "Other inputs" };

const MOST_CHARTED = 24;

/** The latest revision of each day. A weekly value is held until the next. */
function panelOf({ name, hospital, points }: Covariate, nameOf: NameOf): LinesPanel[] {
  const known = new Map(
    points.toSorted((a, b) => a.published.localeCompare(b.published)).map(({ date, value }) => [date, value]),
  );
  const dates = [...known.keys()].sort();
  const [start] = dates;
  if (!start) return [];
  let held = 0;
  const values = datesFrom(start, daysBetween(start, dates.at(-1) ?? start) + 1).map((date) => {
    held = known.get(date) ?? held;
    return held;
  });
  const title = hospital ? `${name}, ${nameOf(hospital)}` : name;
  return [{ id: title, title, lines: [{ start, values }] }];
}

export default async function InputsPage(props: SystemPageProps): Promise<ReactNode> {
  const member = await requireGroup(props);
  const groupId = member.group.id;
  const { covariates, outsideForecasts } = await member.api.forecasts.inputs({ groupId });
  const nameOf = hospitalNames(
    covariates.some(({ hospital }) => hospital) ? (await member.api.data.get({ groupId })).hospitals : [],
  );
  const to = paths(member.healthSystem.slug);
  const importHere = (
    <>
      Import them on the <TextLink href={to.page("data/inputs", { group: groupId })}>Data page</TextLink>.
    </>
  );
  const about =
    "Series such as cases, weather or searches. A forecast model that learns from them uses each value from the day that it was published.";
  return (
    <>
      <ForecastFrame member={member} />
      <div className="grid grid-cols-1 gap-5 xl:grid-cols-2">
        <Card title="Outside forecasts" description={<>A scenario can plan from one, under Advanced. {importHere}</>}>
          {outsideForecasts.length === 0 && <p>None yet.</p>}
          {outsideForecasts.map(({ name, asOf }) => (
            <p key={name}>
              <TextLink href={to.forecast(groupId, { outside: name })}>{name}</TextLink>, made on {formatDate(asOf)}
            </p>
          ))}
        </Card>
        <RoutineCard groupId={groupId} routine={await member.api.today.routine({ groupId })} />
      </div>
      {covariates.length > 0 ? (
        <LinesCard
          title="Covariates"
          description={`${about}${covariates.length > MOST_CHARTED ? ` The first ${MOST_CHARTED} of ${covariates.length} are shown.` : ""}`}
          series={[{ label: "Value", stepped: true }]}
          panels={covariates.slice(0, MOST_CHARTED).flatMap((covariate) => panelOf(covariate, nameOf))}
        />
      ) : (
        <Card
          title="Covariates"
          description={
            <>
              {about} {importHere}
            </>
          }
        >
          <p>None yet.</p>
        </Card>
      )}
    </>
  );
}
