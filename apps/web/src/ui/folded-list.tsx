import type { ReactNode } from "react";

/** A long list keeps its tail behind a fold, so that what follows stays in reach. */
export function FoldedList({ lines, most = 8 }: { lines: string[]; most?: number }): ReactNode {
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
      {list(lines.slice(0, most))}
      {lines.length > most && (
        <details>
          <summary className="link mb-1">{lines.length - most} more</summary>
          {list(lines.slice(most))}
        </details>
      )}
    </div>
  );
}
