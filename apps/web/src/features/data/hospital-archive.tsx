"use client";

import type { KnownHospital } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { Badge } from "~/ui/badge.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { FoldedSection } from "~/ui/section.tsx";

const CONSEQUENCE = "It is left out of new forecasts, plans and advice, in every patient group. Its history stays.";

export function HospitalArchive({ hospitals }: { hospitals: KnownHospital[] }): ReactNode {
  if (hospitals.length === 0) return null;
  const count = hospitals.filter(({ archived }) => archived).length;
  return (
    <FoldedSection title="Archive a hospital" summary={`For one that has closed or left. ${count || "None"} archived.`}>
      <ul className="-my-2 divide-y">
        {hospitals.map(({ code, name, archived }) => (
          <li key={code} className="flex flex-wrap items-center justify-between gap-3 py-2">
            <p className="min-w-0">
              {name} {archived && <Badge>Archived</Badge>}
            </p>
            {archived ? (
              <ActionButton
                needs="data.change"
                aria-label={`Restore ${name}`}
                change={(api) => api.data.archiveHospital.mutate({ code, archived: false })}
              >
                Restore
              </ActionButton>
            ) : (
              <ConfirmButton
                label="Archive"
                object={name}
                consequence={CONSEQUENCE}
                change={(api) => api.data.archiveHospital.mutate({ code, archived: true })}
              />
            )}
          </li>
        ))}
      </ul>
    </FoldedSection>
  );
}
