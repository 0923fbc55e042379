"use client";

import type { SupplementSummary } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { describeSupplement } from "./wording.ts";

export function RemoveSupplement({
  groupId,
  supplement,
}: {
  groupId: string;
  supplement: SupplementSummary;
}): ReactNode {
  const { kind, name } = supplement;
  return (
    <ConfirmButton
      label="Remove"
      object={describeSupplement(supplement)}
      consequence="New forecasts and plans will not use it. Those already made keep it."
      change={(api) => api.data.removeSupplement.mutate({ groupId, kind, name })}
    />
  );
}

export function UndoVersion(props: { groupId: string; version: number; isLatest: boolean }): ReactNode {
  const { groupId, version, isLatest } = props;
  const { paths } = useWorkspace();
  return (
    <ConfirmButton
      label="Undo"
      object={`version ${version}${isLatest ? "" : " and every later one"}`}
      consequence={`A new version will put the counts, units and forecast inputs back as they were before version ${version}. Every version stays in the history.`}
      change={async (api) => {
        await api.data.restoreVersion.mutate({ groupId, version: version - 1 });
        return { goTo: paths.page("data/versions", { group: groupId }), afresh: true };
      }}
    />
  );
}
