"use client";

import type { ReactNode } from "react";
import { ConfirmButton } from "~/ui/confirm-button.tsx";

export function RevokeKey({ keyId, name }: { keyId: string; name: string }): ReactNode {
  return (
    <ConfirmButton
      label="Revoke"
      object={`the key “${name}”`}
      consequence="Whatever uses it is refused from its next request. This cannot be undone."
      change={(api) => api.keys.revoke.mutate({ keyId })}
    />
  );
}
