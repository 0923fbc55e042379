import type { ReactNode } from "react";
import type { Action } from "~/client/use-action.ts";
import { Badge } from "./badge.tsx";
import { Button } from "./button.tsx";
import { Fault } from "./notice.tsx";

interface Props {
  label: string;
  action: Action;
  /** Given while there are edits that are not saved. */
  onDiscard: (() => void) | undefined;
  /** What came of the last save. */
  outcome: ReactNode;
  children?: ReactNode;
}

/** The foot of a long form in a card. It stays in view. */
export function SaveBar({ label, action: { busy, fault }, onDiscard, outcome, children }: Props): ReactNode {
  return (
    <div className="sticky bottom-0 -mb-3 grid grid-cols-1 gap-2 border-t bg-surface py-3">
      <Fault message={fault} />
      {outcome}
      <div className="flex flex-wrap items-center gap-2">
        <Button type="submit" variant="primary" busy={busy}>
          {label}
        </Button>
        {children}
        {onDiscard && (
          <>
            <Badge tone="warn">Not saved yet</Badge>
            <Button variant="quiet" onClick={onDiscard}>
              Discard changes
            </Button>
          </>
        )}
      </div>
    </div>
  );
}
