import type { ReactNode } from "react";
import { Badge } from "./badge.tsx";
import { Button } from "./button.tsx";

export function NotSaved({ onDiscard }: { onDiscard(): void }): ReactNode {
  return (
    <span className="flex items-center gap-2">
      <Badge tone="warn">Not saved yet</Badge>
      <Button variant="quiet" onClick={onDiscard}>
        Discard changes
      </Button>
    </span>
  );
}
