import type { ReactNode } from "react";

const MOST_LINES = 8;

/** A long list keeps its tail behind a fold, so that what follows stays in reach. */
export function FoldedList({ lines }: { lines: string[] }): ReactNode {
  const list = (some: string[]): ReactNode => (
    <ul className="grid list-disc gap-1 pl-5">
      {some.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
  if (lines.length === 0) return null;
  return (
    <div className="grid gap-1">
      {list(lines.slice(0, MOST_LINES))}
      {lines.length > MOST_LINES && (
        <details>
          <summary className="link mb-1">{lines.length - MOST_LINES} more</summary>
          {list(lines.slice(MOST_LINES))}
        </details>
      )}
    </div>
  );
}
