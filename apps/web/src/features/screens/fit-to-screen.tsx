"use client";

import { type ReactNode, useLayoutEffect, useRef } from "react";

const ZOOM = { most: 2, least: 0.6, step: 0.05 };
/** Anything narrower is held in a hand, and can be scrolled. */
const WALL_WIDTH = 1024;

/** Nobody scrolls a wall, so its content is drawn as large as fits. */
export function FitToScreen({ children }: { children: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function fit(): void {
      const box = frame.current;
      if (!box) return;
      box.style.zoom = "";
      if (innerWidth < WALL_WIDTH) return;
      for (let zoom = ZOOM.most; zoom >= ZOOM.least; zoom -= ZOOM.step) {
        box.style.zoom = String(zoom);
        if (box.getBoundingClientRect().height <= innerHeight) return;
      }
    }
    fit();
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  });
  return <div ref={frame}>{children}</div>;
}
