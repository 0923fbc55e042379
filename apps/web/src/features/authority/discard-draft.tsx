"use client";

import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";

export function DiscardDraft({ authorityId, groupId }: { authorityId: string; groupId: string }): ReactNode {
  const { paths } = useWorkspace();
  return (
    <ConfirmButton
      label="Discard"
      object="this draft"
      consequence="It leaves the list, and can no longer be submitted. The audit log keeps it."
      change={async (api) => {
        await api.authorities.discard.mutate({ authorityId });
        return { goTo: paths.page("advice", { group: groupId }) };
      }}
    />
  );
}
