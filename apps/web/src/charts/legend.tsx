import type { ReactNode } from "react";

export interface LegendItem {
  label: string;
  colour: string;
  shape: "line" | "dashes" | "area" | "outline" | "dot" | "square";
  /** A line's own pattern, as SVG writes it. */
  dashes?: string;
}

function Swatch({ colour, shape, dashes }: LegendItem): ReactNode {
  if (shape === "area") return <rect width="18" height="10" rx="2" fill={colour} />;
  if (shape === "dot") return <circle cx="9" cy="5" r="3.5" fill={colour} />;
  if (shape === "square") return <rect x="5" y="1" width="8" height="8" fill="none" stroke={colour} strokeWidth="2" />;
  if (shape === "outline")
    return <rect x="0.5" y="0.5" width="17" height="9" rx="2" fill="none" stroke={colour} strokeDasharray="2 2" />;
  return <path d="M0 5h18" stroke={colour} strokeWidth="2" strokeDasharray={shape === "dashes" ? "4 3" : dashes} />;
}

export function Legend({ items }: { items: readonly LegendItem[] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-muted text-xs">
      {items.map((item) => (
        <li key={item.label} data-legend className="flex items-center gap-1.5">
          <svg width="18" height="10" aria-hidden="true">
            <Swatch {...item} />
          </svg>
          {item.label}
        </li>
      ))}
    </ul>
  );
}
