import type { Departure } from "@surgeplan/services/actions";
import type { ReactNode } from "react";
import { FoldedList } from "~/ui/folded-list.tsx";
import { Notice } from "~/ui/notice.tsx";

/** Hospitals whose census has left the band that the plan allowed for. `action` is offered for those above it. */
export function Departures({ departures, action }: { departures: Departure[]; action: ReactNode }): ReactNode {
  return (["above", "below"] as const).map((side) => {
    const lines = departures.filter((departure) => departure.side === side).map(({ text }) => text);
    if (lines.length === 0) return null;
    return (
      <Notice key={side} tone={side === "above" ? "danger" : "accent"} action={side === "above" && action}>
        {lines.length === 1 ? (
          lines[0]
        ) : (
          <details>
            <summary className="font-medium">
              {lines.length} hospitals are {side} the census that the plan allowed for
            </summary>
            <div className="mt-2">
              <FoldedList lines={lines} />
            </div>
          </details>
        )}
      </Notice>
    );
  });
}
