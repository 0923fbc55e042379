import type { ImportKind, SupplementSummary } from "@surgeplan/services/data";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataHeader } from "~/features/data/data-header.tsx";
import { FileDrop } from "~/features/data/import/file-drop.tsx";
import { RemoveSupplement } from "~/features/data/undo-buttons.tsx";
import { requireGroup, type SystemPageProps } from "~/server/group-page.ts";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Forecast inputs" };

interface Section {
  kind: SupplementSummary["kind"];
  file: ImportKind;
  title: string;
  description: string;
  drop: string;
  hint: string;
}

const SECTIONS: Section[] = [
  {
    kind: "forecast",
    file: "forecast",
    title: "Outside forecasts",
    description: "Someone else's forecast of admissions or census, to compare with ours or to plan from.",
    drop: "Drop a forecast here",
    hint: "Low, middle and high figures, or either Forecast Hub format.",
  },
  {
    kind: "covariates",
    file: "covariates",
    title: "Covariates",
    description: "Series that may help to predict demand, such as cases in the community or the weather.",
    drop: "Drop covariates here",
    hint: "A date and a column for each series. New days are added to a series of the same name.",
  },
  {
    kind: "stay",
    file: "stay-table",
    title: "Length of stay",
    description: "Without one, it is worked out from the admissions and census.",
    drop: "Drop a length-of-stay table here",
    hint: "The share still in a bed on each day.",
  },
];

export default async function InputsPage(props: SystemPageProps): Promise<ReactNode> {
  const page = await requireGroup(props);
  const { api, group, may } = page;
  const loaded = Map.groupBy(await api.data.supplements({ groupId: group.id }), ({ kind }) => kind);
  return (
    <>
      <DataHeader page={page} />
      {SECTIONS.map(({ kind, file, title, description, drop, hint }) => (
        <Card key={kind} title={title} description={description}>
          <div className="grid grid-cols-1 items-start gap-x-8 gap-y-4 lg:grid-cols-2">
            <ul className="divide-y">
              {loaded.get(kind)?.map((supplement) => (
                <li key={supplement.name} className="flex items-center justify-between gap-4 py-2 first:pt-0">
                  <div className="min-w-0">
                    <p className="font-medium">{supplement.name || "Loaded"}</p>
                    <p className="text-muted">{supplement.holds}.</p>
                  </div>
                  {may("data.change") && <RemoveSupplement groupId={group.id} supplement={supplement} />}
                </li>
              )) ?? <li className="text-muted">None loaded.</li>}
            </ul>
            {may("data.change") && (
              <div className="grid grid-cols-1 gap-4">
                <FileDrop groupId={group.id} kind={file} label={drop} hint={hint} templates={[file]} />
                {kind === "stay" && (
                  <FileDrop
                    groupId={group.id}
                    kind="stays"
                    label="Drop a list of stays here"
                    hint="Whatever its headings, it is counted on this computer and never sent."
                    templates={["stays"]}
                  />
                )}
              </div>
            )}
          </div>
        </Card>
      ))}
    </>
  );
}
