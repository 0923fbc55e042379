"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";

/** Shows the page afresh every so often, while it can be seen. */
export function KeepFresh({ seconds }: { seconds: number }): ReactNode {
  const router = useRouter();
  const [refreshing, startTransition] = useTransition();
  useEffect(() => {
    // The page waits for the last refresh asked for, so on a slow connection overlapping ones would never show.
    if (refreshing) return undefined;
    const timer = setInterval(() => document.hidden || startTransition(() => router.refresh()), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds, refreshing]);
  return null;
}
