"use client";

import { formatCount } from "@surgeplan/domain";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi } from "~/client/api.tsx";
import { Button } from "~/ui/button.tsx";
import { Notice } from "~/ui/notice.tsx";

/** A longer log takes the server long enough that it should be asked for. */
const CHECKED_UNASKED = 20_000;
const FRESH_MS = 60_000;

export function LogVerdict({ events }: { events: number }): ReactNode {
  const options = { enabled: events <= CHECKED_UNASKED, staleTime: FRESH_MS, refetchOnWindowFocus: false };
  const { data, error, isFetching, refetch } = useQuery(useApi().audit.verify.queryOptions(undefined, options));
  const action = (
    <Button busy={isFetching} onClick={() => void refetch()}>
      {data ? "Verify again" : "Verify now"}
    </Button>
  );
  if (error)
    return (
      <Notice tone="warn" action={action}>
        The check did not finish. {error.message}
      </Notice>
    );
  if (!data) {
    return (
      <Notice tone="neutral" action={action}>
        {isFetching ? "Verifying" : "Not verified on this visit:"} {formatCount(events, "event")}.
      </Notice>
    );
  }
  return data.ok ? (
    <Notice tone="good" action={action}>
      <span className="font-medium">The log verifies.</span> {formatCount(data.events, "event")} and{" "}
      {formatCount(data.plans, "plan")} match the signed checkpoint.
      {data.advice > 0 &&
        ` So does the advice (${formatCount(data.advice, "version")}), all of it under a signed authority.`}
    </Notice>
  ) : (
    <Notice tone="danger" action={action}>
      <span className="font-medium">The log does not verify.</span> {data.fault}
    </Notice>
  );
}
