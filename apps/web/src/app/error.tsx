"use client";

import { type ReactNode, useEffect, useState } from "react";
import { findObstacle } from "~/client/reach.ts";
import { Button } from "~/ui/button.tsx";
import { EmptyState } from "~/ui/empty-state.tsx";

const RETRY_MS = 2_000;

/** Whether the database is away. If it was, the page is loaded again once it is back. */
function useOutage(): boolean {
  const [away, setAway] = useState(false);
  useEffect(() => {
    let watching = true;
    async function watch(): Promise<void> {
      if ((await findObstacle()) !== "database") return;
      setAway(true);
      while (watching && (await findObstacle())) await new Promise((resume) => setTimeout(resume, RETRY_MS));
      if (watching) location.reload();
    }
    void watch();
    return () => {
      watching = false;
    };
  }, []);
  return away;
}

export default function PageError({ error }: { error: Error & { digest?: string } }): ReactNode {
  if (useOutage()) {
    return (
      <EmptyState heading="h1" title="Surgeplan cannot reach its database">
        You have not been signed out, and nothing that you saved is lost. This page will come back by itself.
      </EmptyState>
    );
  }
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
