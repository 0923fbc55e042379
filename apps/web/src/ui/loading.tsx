"use client";

import { useLinkStatus } from "next/link";
import type { ReactNode } from "react";

/** Put inside a link: a bar across the top of the window while its page loads. */
export function Loading(): ReactNode {
  if (!useLinkStatus().pending) return null;
  return (
    <span
      role="status"
      aria-label="Loading"
      className="fixed inset-x-0 top-0 z-50 h-1 bg-accent motion-safe:animate-pulse"
    />
  );
}
