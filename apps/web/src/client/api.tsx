"use client";

import type { AppRouter } from "@surgeplan/api";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, httpLink, httpSubscriptionLink, splitLink, type TRPCClient } from "@trpc/client";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import { type ReactNode, useState } from "react";

const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();

export { useTRPC as useApi, useTRPCClient as useApiClient };

const TOO_LARGE = 413;

/** A proxy refuses in HTML, which would otherwise look like no answer at all. */
async function fetchPastProxy(address: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(address, init);
  if (response.status !== TOO_LARGE || response.headers.get("content-type")?.includes("json")) return response;
  const message = "A proxy in front of Surgeplan refused this as too large. Ask your IT desk to raise its limit.";
  return Response.json({ error: { message, code: -32600, data: { httpStatus: TOO_LARGE } } }, { status: TOO_LARGE });
}

function createClient(system: string): TRPCClient<AppRouter> {
  const url = `/api/trpc/${system}`;
  return createTRPCClient<AppRouter>({
    links: [
      splitLink({
        condition: ({ type }) => type === "subscription",
        true: httpSubscriptionLink({ url }),
        false: httpLink({ url, fetch: fetchPastProxy }),
      }),
    ],
  });
}

export function ApiProvider({ system, children }: { system: string; children: ReactNode }): ReactNode {
  const [queries] = useState(() => new QueryClient({ defaultOptions: { queries: { retry: false } } }));
  const [client] = useState(() => createClient(system));
  return (
    <QueryClientProvider client={queries}>
      <TRPCProvider trpcClient={client} queryClient={queries}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  );
}
