"use client";

import type { ReactNode } from "react";
import { Button } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

export default function PageError({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <EmptyState
      heading="h1"
      title="This page could not be shown"
      action={<Button onClick={() => location.reload()}>Try again</Button>}
    >
      Nothing that you saved is lost.
      {error.digest && ` If it happens again, give your IT desk the code ${error.digest}.`}
    </EmptyState>
  );
}
