import type { AppRouter } from "@surgeplan/api";
import { isTRPCClientError, type TRPCClient } from "@trpc/client";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { useApiClient } from "./api.tsx";

export interface Action {
  /** Runs `change`, then shows the page that it returns, or else this page afresh. */
  run(change: (api: TRPCClient<AppRouter>) => Promise<{ goTo: string } | unknown>): void;
  busy: boolean;
  fault: string | undefined;
}

function describe(error: unknown): string {
  const unanswered = isTRPCClientError(error) && !error.data;
  if (unanswered) return "Surgeplan did not answer. What you typed is still here: check your connection and try again.";
  return error instanceof Error ? error.message : String(error);
}

function destination(result: unknown): string | undefined {
  return typeof result === "object" && result !== null && "goTo" in result ? String(result.goTo) : undefined;
}

/** A change made from a page. On a refusal the page is left as it is, so nothing typed is lost. */
export function useAction(): Action {
  const api = useApiClient();
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  const [fault, setFault] = useState<string>();
  return {
    busy,
    fault,
    run(change) {
      setFault(undefined);
      startTransition(async () => {
        try {
          const goTo = destination(await change(api));
          startTransition(() => {
            if (goTo) router.push(goTo);
            router.refresh();
          });
        } catch (error) {
          setFault(describe(error));
        }
      });
    },
  };
}
