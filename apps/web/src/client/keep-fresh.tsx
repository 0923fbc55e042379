"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Notice } from "~/ui/notice.tsx";
import { findObstacle, type Obstacle } from "./reach.ts";

const RETRY_SECONDS = 3;

const WHY: Record<Obstacle, string> = {
  database: "Surgeplan cannot reach its database",
  connection: "Surgeplan is not answering",
};

/** Shows the page afresh every so often, while it can be seen. In an outage it keeps the page, and what was typed. */
export function KeepFresh({ seconds }: { seconds: number }): ReactNode {
  const router = useRouter();
  const [obstacle, setObstacle] = useState<Obstacle>();
  useEffect(() => {
    async function refresh(): Promise<void> {
      const found = await findObstacle();
      setObstacle(found);
      if (!found) router.refresh();
    }
    const timer = setInterval(() => document.hidden || void refresh(), (obstacle ? RETRY_SECONDS : seconds) * 1000);
    return () => clearInterval(timer);
  }, [router, seconds, obstacle]);
  if (!obstacle) return null;
  return <Notice tone="warn">{WHY[obstacle]}, so this page may be out of date. It will catch up by itself.</Notice>;
}
