"use client";

import { hospitalNames } from "@surgeplan/domain";
import { type ReactNode, useState } from "react";
import { Chart } from "~/charts/chart.tsx";
import { ChartCard } from "~/charts/chart-card.tsx";
import { unpack } from "~/charts/packed.ts";
import { Card } from "~/ui/card.tsx";
import { CheckField, SelectField } from "~/ui/fields.tsx";
import { type Column, Table } from "~/ui/table.tsx";
import { columnsHeight, drawColumns, drawMap, isMapped, MAP_HEIGHT } from "./draw-flows.ts";
import { datesOfDays } from "./plan-dates.ts";
import { type Route, routesOf } from "./routes.ts";
import type { Sketch } from "./sketch.ts";

/** More lines than this are a tangle. */
const MOST_DRAWN = 12;

export function FlowMap({ sketch }: { sketch: Sketch }): ReactNode {
  const plan = unpack(sketch);
  const [only, setOnly] = useState("");
  const [wantsMap, setWantsMap] = useState(true);
  const title = "Who sends how many to whom";
  const every = routesOf(plan.transfers);
  if (every.length === 0) return <Card title={title} description="This plan transfers nobody." />;
  const nameOf = hospitalNames(plan.hospitals);
  const touches =
    (id: string) =>
    ({ from, to }: Route) =>
      from === id || to === id;
  const routes = only ? every.filter(touches(only)) : every;
  const drawn = routes.slice(0, MOST_DRAWN);
  const onMap = plan.hospitals.filter(({ id }) => plan.hospitals.length <= MOST_DRAWN || drawn.some(touches(id)));
  const located = isMapped(onMap);
  const mapped = located && wantsMap;
  const notes = [
    "Patients are sent as they arrive. A thicker line is more patients.",
    mapped && "North is up.",
    drawn.length < routes.length && `The busiest ${drawn.length} of ${routes.length} routes are drawn.`,
  ];
  const choice = every.length > MOST_DRAWN && (
    <SelectField
      label="To or from"
      className="max-w-sm"
      value={only}
      onChange={({ target }) => setOnly(target.value)}
      options={[
        { value: "", label: "Any hospital" },
        ...plan.hospitals
          .filter(({ id }) => every.some(touches(id)))
          .map(({ id, name }) => ({ value: id, label: name })),
      ]}
    />
  );
  const datesOf = ({ transfers }: Route): string => datesOfDays(plan, transfers[0]?.day, transfers.at(-1)?.day);
  const describe = (route: Route): ReactNode => (
    <>
      {nameOf(route.from)} <span className="text-muted">to</span> {nameOf(route.to)}
      <span className="block text-muted text-xs">{datesOf(route)}</span>
    </>
  );
  const patients: Column<Route> = { heading: "Patients", numeric: true, cell: (route) => route.patients };
  const columns: Column<Route>[] = [
    { heading: "From", cell: ({ from }) => nameOf(from) },
    { heading: "To", cell: ({ to }) => nameOf(to) },
    { heading: "Dates", cell: datesOf },
    patients,
  ];
  return (
    <ChartCard
      title={title}
      description={notes.filter(Boolean).join(" ")}
      controls={
        (choice || located) && (
          <div className="flex flex-wrap items-end gap-x-6 gap-y-3">
            {choice}
            {located && (
              <CheckField
                label="Place them on a map"
                className={choice ? "pb-2" : ""}
                checked={wantsMap}
                onChange={() => setWantsMap(!wantsMap)}
              />
            )}
          </div>
        )
      }
      table={{ columns, rows: routes }}
    >
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <Chart
          label="Transfers between hospitals"
          height={mapped ? MAP_HEIGHT : columnsHeight(drawn)}
          draw={(width) => (mapped ? drawMap(drawn, onMap, width) : drawColumns(drawn, nameOf, width))}
        />
        <Table
          label="Routes"
          boxed
          noun="route"
          columns={[{ heading: "Route", cell: describe }, patients]}
          rows={routes}
        />
      </div>
    </ChartCard>
  );
}
