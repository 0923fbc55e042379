"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";

/** Shows the page afresh every so often, while it can be seen. */
export function KeepFresh({ seconds }: { seconds: number }): ReactNode {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
