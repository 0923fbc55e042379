import clsx from "clsx";
import type { ReactNode } from "react";
import { TONE_CLASSES, type Tone } from "./tone.ts";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 whitespace-nowrap rounded-full px-2 py-0.5 font-medium text-xs [&_svg]:size-3",
        TONE_CLASSES[tone],
      )}
    >
      {children}
    </span>
  );
}
