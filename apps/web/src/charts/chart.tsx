"use client";

import * as Plot from "@observablehq/plot";
import { type ReactNode, useEffect, useRef, useState } from "react";

interface Props {
  /** Says what the picture shows, to those who cannot see it. */
  label: string;
  height: number;
  draw(width: number): Plot.PlotOptions;
}

export function Chart({ label, height, draw }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    const { marks = [], ...options } = draw(width);
    // A series of nothing but zeros would leave a scale of counts with no height.
    const floor = options.y?.zero ? Plot.ruleY([1], { stroke: "none" }) : null;
    const plot = Plot.plot({
      width,
      height,
      style: { fontFamily: "inherit", fontSize: "11px" },
      ...options,
      marks: [floor, ...marks],
    });
    plot.style.setProperty("--plot-background", "var(--color-surface)");
    // The picture is one image with one label. Plot's labels on its inner groups would only be noise.
    for (const group of plot.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
    plot.setAttribute("aria-hidden", "true");
    frame.current?.replaceChildren(plot);
  }, [draw, width, height]);

  return (
    <div
      ref={frame}
      role="img"
      aria-label={label}
      data-chart
      style={{ height }}
      className="min-w-0 text-muted [&_svg]:overflow-visible"
    />
  );
}
