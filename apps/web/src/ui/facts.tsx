import type { ReactNode } from "react";

/** Headed facts. Those that are empty are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-x-6 sm:grid-cols-[10rem_minmax(0,1fr)] sm:gap-y-2">
      {Object.entries(facts)
        .filter(([, fact]) => fact)
        .map(([heading, fact]) => (
          <div key={heading} className="contents">
            <dt className="text-muted">{heading}</dt>
            <dd className="whitespace-pre-line max-sm:mb-2">{fact}</dd>
          </div>
        ))}
    </dl>
  );
}
