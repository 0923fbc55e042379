import type { AppRouter } from "@surgeplan/api";
import { isTRPCClientError, type TRPCClient } from "@trpc/client";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { z } from "zod";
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

/** What a change returns to lead elsewhere. `afresh` also redraws the frame, which would otherwise be kept. */
const destinationSchema = z.object({ goTo: z.string(), afresh: z.boolean().optional() });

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
          const { goTo, afresh = !goTo } = destinationSchema.safeParse(await change(api)).data ?? {};
          startTransition(() => {
            if (goTo) router.push(goTo);
            if (afresh) router.refresh();
          });
        } catch (error) {
          setFault(describe(error));
        }
      });
    },
  };
}
