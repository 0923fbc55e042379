"use client";

import type { Help } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useWorkspace } from "~/client/workspace.tsx";

export function DraftWider(input: { authorityId: string; limit: Help["limit"] }): ReactNode {
  const { paths } = useWorkspace();
  return (
    <ActionButton
      needs="plan.run"
      change={async (api) => ({
        goTo: paths.page(`advice/${(await api.authorities.draftWider.mutate(input)).authorityId}`),
      })}
    >
      Draft the amendment
    </ActionButton>
  );
}
