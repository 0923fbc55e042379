"use client";

import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { ButtonLink } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

export function NeedsData({ needs }: { needs: string }): ReactNode {
  const { paths, group, may } = useWorkspace();
  const canAdd = may("data.change");
  return (
    <EmptyState
      title="This patient group needs data first"
      action={
        canAdd && (
          <ButtonLink variant="primary" href={paths.data(group?.id)}>
            Add data
          </ButtonLink>
        )
      }
    >
      {needs} {!canAdd && "A planner can add them."}
    </EmptyState>
  );
}
