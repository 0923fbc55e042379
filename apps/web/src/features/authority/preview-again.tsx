"use client";

import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";

export function PreviewAgain({ authorityId }: { authorityId: string }): ReactNode {
  return (
    <ActionButton needs="plan.run" change={(api) => api.authorities.preview.mutate({ authorityId })}>
      Work it out again
    </ActionButton>
  );
}
