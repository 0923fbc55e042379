import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(17rem,100%),1fr))] gap-x-5 gap-y-4">{children}</div>
  );
}

interface Props {
  title: string;
  /** What is set inside, so that it need not be opened. */
  summary: string;
  children: ReactNode;
}

/** A card that stays folded until it is wanted. */
export function FoldedSection({ title, summary, children }: Props): ReactNode {
  return (
    <details className="group min-w-0 rounded-xl border bg-surface shadow-xs">
      <summary className="flex list-none items-start gap-2 rounded-xl p-4 lg:px-5">
        <ChevronRight className="mt-1 size-4 shrink-0 text-muted group-open:rotate-90" aria-hidden />
        <span className="min-w-0">
          <span className="block font-semibold text-base">{title}</span>
          <span className="text-muted">{summary}</span>
        </span>
      </summary>
      <div className="grid grid-cols-1 gap-4 border-t p-4 lg:p-5">{children}</div>
    </details>
  );
}
