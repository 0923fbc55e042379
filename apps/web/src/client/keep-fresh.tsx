"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState, useTransition } from "react";
import { Notice } from "~/ui/notice.tsx";

const ANSWER_MS = 10_000;

async function serverAnswers(): Promise<boolean> {
  try {
    return (await fetch("/api/ready", { cache: "no-store", signal: AbortSignal.timeout(ANSWER_MS) })).ok;
  } catch {
    return false;
  }
}

/** Shows the page afresh every so often while it can be seen, and as soon as it is looked at again. */
export function KeepFresh({ seconds }: { seconds: number }): ReactNode {
  const router = useRouter();
  const [refreshing, startTransition] = useTransition();
  const [cutOff, setCutOff] = useState(false);
  useEffect(() => {
    // The page waits for the last refresh asked for, so on a slow connection overlapping ones would never show.
    if (refreshing) return undefined;
    let asking = false;
    let stopped = false;
    async function refresh(): Promise<void> {
      if (document.hidden || asking) return;
      // A refresh that fails leaves for the browser's error page, with what was typed, and never comes back.
      asking = true;
      const answered = await serverAnswers();
      asking = false;
      if (stopped) return;
      setCutOff(!answered);
      if (answered) startTransition(() => router.refresh());
    }
    const timer = setInterval(refresh, seconds * 1000);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      stopped = true;
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [router, seconds, refreshing]);
  if (!cutOff) return null;
  return <Notice tone="danger">Surgeplan cannot be reached, so this may be out of date. It keeps trying.</Notice>;
}
