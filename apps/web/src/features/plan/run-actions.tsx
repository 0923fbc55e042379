"use client";

import type { Run } from "@surgeplan/services/plans";
import { Copy, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button, ButtonLink } from "~/ui/button.tsx";
import { Fault } from "~/ui/notice.tsx";

export function RunActions({ run }: { run: Run }): ReactNode {
  const { paths, may } = useWorkspace();
  const action = useAction();
  if (!may("plan.run")) return null;
  const rerun = (): void =>
    action.run(async (api) => ({ goTo: paths.plan((await api.plans.rerun.mutate({ runId: run.id })).runId) }));
  return (
    <>
      <ButtonLink href={paths.newScenario(run.groupId, { copy: run.id })}>
        <Copy /> Copy and change
      </ButtonLink>
      {run.job.ended && (
        <Button busy={action.busy} onClick={rerun}>
          <RefreshCw /> Re-run
        </Button>
      )}
      <Fault message={action.fault} />
    </>
  );
}
