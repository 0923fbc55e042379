"use client";

import { useQuery } from "@tanstack/react-query";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "~/client/api.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Fault } from "~/ui/notice.tsx";

export function RecheckCard({ runId }: { runId: string }): ReactNode {
  const { data, error, isFetching, refetch } = useQuery(
    useApi().audit.recheck.queryOptions({ runId }, { enabled: false }),
  );
  return (
    <Card
      title="Re-check"
      description="Holds what is stored against the log, and scores the plan again on its stored input."
      action={
        <Button busy={isFetching} onClick={() => void refetch()}>
          Re-check this plan
        </Button>
      }
    >
      <Fault message={error?.message} />
      <ul aria-live="polite" className="grid gap-2 empty:absolute">
        {data?.map(({ claim, holds }) => (
          <li key={claim} className="flex items-start gap-2">
            <Badge tone={holds ? "good" : "danger"}>
              {holds ? <Check aria-hidden /> : <X aria-hidden />} {holds ? "Holds" : "Fails"}
            </Badge>
            {claim}
          </li>
        ))}
      </ul>
    </Card>
  );
}
