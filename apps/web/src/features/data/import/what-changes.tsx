import { formatCount, type NameOf } from "@surgeplan/domain";
import type { KnownHospital, Review } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { Table } from "~/ui/table.tsx";
import { AddedDaysTable, CorrectionsTable, Part, UnitChangesTable } from "../changes.tsx";
import { SUPPLEMENT_KINDS } from "../wording.ts";

const EFFECTS = { new: "New", changed: "Updated", same: "Unchanged" };

/** In a few words, for the button's side. */
export function summariseChanges({ counts, units, hospitalDetails, supplements }: Review): string {
  const added = (counts?.added ?? []).reduce((all, { days }) => all + days, 0);
  const removed = units.filter(({ after }) => !after).length;
  const amounts: [number, string, string?][] = [
    [added, "new hospital-day"],
    [counts?.correctionCount ?? 0, "corrected figure"],
    [units.length - removed, "new or changed unit"],
    [removed, "removed unit"],
    [supplements.filter(({ effect }) => effect !== "same").length, "forecast input"],
    [hospitalDetails.length, "hospital's details", "hospitals' details"],
  ];
  const parts = amounts.filter(([amount]) => amount > 0).map((amount) => formatCount(...amount));
  return parts.join(", ") || "Everything in this file is stored already";
}

function place({ latitude, longitude }: KnownHospital): string {
  return latitude === null ? "Not known" : `${latitude}, ${longitude}`;
}

export function WhatChanges({ review, nameOf }: { review: Review; nameOf: NameOf }): ReactNode {
  const { counts, units, hospitalDetails, supplements, settings } = review;
  const notes = [
    `${summariseChanges(review)}.`,
    counts?.unchanged && `The same as stored: ${formatCount(counts.unchanged, "hospital-day")}.`,
    settings.kind === "units" && "A list of units replaces the whole of the last one.",
  ];
  return (
    <Card title="What will change" description={notes.filter(Boolean).join(" ")}>
      {counts && <CorrectionsTable corrections={counts.corrections} count={counts.correctionCount} nameOf={nameOf} />}
      {counts && <AddedDaysTable added={counts.added} nameOf={nameOf} />}
      <UnitChangesTable units={units} nameOf={nameOf} />
      {supplements.length > 0 && (
        <Part title="Forecast inputs">
          <Table
            label="Changes to forecast inputs"
            boxed
            rows={supplements}
            columns={[
              { heading: "Change", cell: ({ effect }) => EFFECTS[effect] },
              { heading: "What", cell: ({ kind, name }) => `${SUPPLEMENT_KINDS[kind]}${name && `: ${name}`}` },
              { heading: "Will hold", cell: ({ holds }) => holds },
            ]}
          />
        </Part>
      )}
      {hospitalDetails.length > 0 && (
        <Part title="Hospitals' details">
          <Table
            label="Changes to hospitals"
            stacked
            boxed
            noun="hospital"
            rows={hospitalDetails}
            columns={[
              { heading: "Code", cell: ({ code }) => code },
              { heading: "Name", cell: ({ name }) => name },
              { heading: "Latitude and longitude", cell: place },
            ]}
          />
        </Part>
      )}
    </Card>
  );
}
