"use client";

import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useWorkspace } from "~/client/workspace.tsx";

const MORE_RUNS = 10_000;

export function FrontierButton({ runId }: { runId: string }): ReactNode {
  return (
    <ActionButton needs="plan.run" variant="primary" change={(api) => api.plans.requestFrontier.mutate({ runId })}>
      Work out the trade-off
    </ActionButton>
  );
}

export function KeepPointButton(point: { runId: string; maxTransfers: number }): ReactNode {
  const { paths } = useWorkspace();
  return (
    <ActionButton
      needs="plan.run"
      variant="primary"
      change={async (api) => ({ goTo: paths.plan((await api.plans.keepFrontierPoint.mutate(point)).runId) })}
    >
      Keep as a scenario
    </ActionButton>
  );
}

export function StressButton({ runId }: { runId: string }): ReactNode {
  return (
    <ActionButton needs="plan.run" change={(api) => api.plans.requestStress.mutate({ runId, runs: MORE_RUNS })}>
      Simulate {MORE_RUNS.toLocaleString("en")} futures
    </ActionButton>
  );
}

export function RerunButton({ runId }: { runId: string }): ReactNode {
  const { paths } = useWorkspace();
  return (
    <ActionButton
      needs="plan.run"
      change={async (api) => ({ goTo: paths.plan((await api.plans.rerun.mutate({ runId })).runId) })}
    >
      Re-run on the newest data
    </ActionButton>
  );
}
