"use client";

import type { Routine } from "@surgeplan/services/routine";
import { type ReactNode, useOptimistic } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Card } from "~/ui/card.tsx";
import { CheckField } from "~/ui/fields.tsx";
import { Fault } from "~/ui/notice.tsx";

export function RoutineCard({ groupId, routine: stored }: { groupId: string; routine: Routine }): ReactNode {
  const disabled = !useWorkspace().may("plan.run");
  const [routine, show] = useOptimistic(stored);
  const { run, fault } = useAction();
  const save = (changed: Routine): void =>
    run((api) => {
      show(changed);
      return api.today.setRoutine.mutate({ groupId, ...changed });
    });
  return (
    <Card title="When new data arrives">
      <CheckField
        label="Make a fresh forecast"
        disabled={disabled}
        checked={routine.forecast}
        onChange={({ target }) => save({ ...routine, forecast: target.checked })}
      />
      <CheckField
        label="Draft a re-plan from the adopted plan"
        hint="It is only a draft. Nothing is ever adopted without a signature."
        disabled={disabled}
        checked={routine.replan}
        onChange={({ target }) => save({ ...routine, replan: target.checked })}
      />
      <Fault message={fault} />
    </Card>
  );
}
