"use client";

import { formatCount, hospitalNames } from "@surgeplan/domain";
import type { Draft, ImportKind, ImportSettings, KnownHospital, Review } from "@surgeplan/services/data";
import { type ReactNode, useMemo, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Warnings } from "~/ui/notice.tsx";
import { CountsChart } from "../counts-chart.tsx";
import { QualityWarnings } from "../quality-warnings.tsx";
import { ColumnMapping } from "./column-mapping.tsx";
import { describeReading } from "./describe-reading.ts";
import { HospitalChoice } from "./hospital-choice.tsx";
import { KIND_NAMES } from "./kinds.ts";
import { Obstacle } from "./obstacle.tsx";
import { jobEnded } from "./send-file.ts";
import { summariseChanges, WhatChanges } from "./what-changes.tsx";

const KINDS: ImportKind[] = ["history", "units", "hospitals", "covariates", "forecast", "stay-table"];
const AFRESH: ImportSettings = { options: {}, matches: [] };

interface ReadingProps {
  review: Review;
  settings: ImportSettings;
  onChange(settings: ImportSettings): void;
  onReread(settings: ImportSettings): void;
}

function HowItWasRead({ review, settings, onChange, onReread }: ReadingProps): ReactNode {
  const { tables, understanding, remembered } = review;
  const { kind } = review.settings;
  const action = remembered && <Badge tone="accent">Read as last time</Badge>;
  return (
    <Card title="How it was understood" description={describeReading(review)} action={action}>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(13rem,100%),1fr))] gap-4">
        <SelectField
          label="The file holds"
          value={settings.kind ?? kind}
          options={KINDS.map((value) => ({ value, label: KIND_NAMES[value] }))}
          onChange={({ target }) => onReread({ ...AFRESH, kind: KINDS[target.selectedIndex] })}
        />
        {kind === "forecast" && (
          <TextField
            label="Call it"
            hint="It replaces a forecast of that name."
            required
            maxLength={120}
            value={settings.name ?? ""}
            onChange={({ target }) => onChange({ ...settings, name: target.value })}
          />
        )}
      </div>
      <ColumnMapping
        kind={kind}
        tables={tables}
        chosen={review.hospitals.filter(({ chosen }) => chosen)}
        sheets={understanding?.sheets}
        wide={["dates-across", "hospitals-across", "nhs-england", "nhs-sitrep"].includes(understanding?.layout ?? "")}
        options={settings.options}
        onChange={(options) => onChange({ ...settings, options })}
      />
      <Warnings title="Notes on reading it" warnings={review.warnings} tone="neutral" />
      {(review.settings.matches.length > 0 || Object.keys(review.settings.options).length > 0) && (
        <Button className="justify-self-start" onClick={() => onReread({ ...AFRESH, kind })}>
          Forget these settings and read it afresh
        </Button>
      )}
    </Card>
  );
}

function Outcome({ review, known }: { review: Review; known: KnownHospital[] }): ReactNode {
  const { counts, hospitalDetails } = review;
  const hospitals = useMemo(() => [...known, ...hospitalDetails], [known, hospitalDetails]);
  const charted = new Set(counts?.chart.map(({ hospital }) => hospital)).size;
  const isSample = charted < review.hospitals.filter(({ chosen }) => chosen).length;
  return (
    <>
      {counts && (
        <CountsChart
          title="The counts, as they would stand"
          note={isSample ? `Of ${formatCount(charted, "hospital")}, those with warnings first.` : undefined}
          counts={counts.chart}
          warnings={counts.quality}
          hospitals={hospitals}
          fileFrom={counts.first}
        />
      )}
      <QualityWarnings warnings={counts?.quality ?? []} nameOf={hospitalNames(hospitals)} />
      <WhatChanges review={review} nameOf={hospitalNames(hospitals)} />
    </>
  );
}

export function ImportReview(props: {
  draft: Draft;
  review: Review;
  known: KnownHospital[];
  withUnits: string[];
}): ReactNode {
  const { draft, review, known, withUnits } = props;
  const { id: draftId, groupId, job } = draft;
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  // Edits belong to one reading. Until the file is read again with them, it cannot be confirmed.
  const [edits, setEdits] = useState<{ jobId: string; settings: ImportSettings }>();
  const edited = edits?.jobId === job.id;
  const settings = edited ? edits.settings : review.settings;
  const edit = (next: ImportSettings): void => setEdits({ jobId: job.id, settings: next });

  const reread = (next: ImportSettings): void => {
    edit(next);
    run(async (api) => {
      if (next.options.hospitals?.length === 0) throw new Error("Choose at least one hospital.");
      await jobEnded(api, await api.data.reviseDraft.mutate({ draftId, settings: next }));
    });
  };
  const confirm = (): void =>
    run(async (api) => {
      const saving = await api.data.confirmDraft.mutate({ draftId, jobId: job.id });
      await jobEnded(api, saving);
      return { goTo: paths.data(groupId, { imported: saving.jobId }) };
    });
  const discard = (): void =>
    run(async (api) => {
      await api.data.discardDraft.mutate({ draftId });
      return { goTo: paths.data(groupId) };
    });

  const blocked = !edited && review.obstacle !== null;
  const state = edited ? "Read the file again to see what your changes do" : summariseChanges(review);
  return (
    <Form onSubmit={() => (edited ? reread(settings) : confirm())} className="grid grid-cols-1 gap-5 ">
      {review.obstacle && (
        <Obstacle
          obstacle={review.obstacle}
          options={settings.options}
          busy={busy}
          onAnswer={(options) => reread({ ...settings, options })}
        />
      )}
      <HowItWasRead review={review} settings={settings} onChange={edit} onReread={reread} />
      {review.hospitals.length > 0 && (
        <HospitalChoice
          inFile={review.hospitals}
          known={known}
          withUnits={withUnits}
          settings={settings}
          onChange={edit}
        />
      )}
      {!review.obstacle && <Outcome review={review} known={known} />}
      <div className="sticky bottom-3 z-10 grid grid-cols-1 gap-2 rounded-xl border border-edge/60 bg-surface p-3 shadow-lg">
        <Fault message={fault} />
        <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
          <p role="status" className="min-w-0 flex-1 basis-full font-medium sm:basis-56">
            {blocked ? "It cannot be imported until the point at the top is settled" : state}.
          </p>
          <Button variant="quiet" disabled={busy} onClick={discard}>
            Discard
          </Button>
          <Button type="submit" variant="primary" busy={busy} disabled={blocked}>
            {edited ? "Read again" : "Confirm import"}
          </Button>
        </div>
      </div>
    </Form>
  );
}
