"use client";

import type { Permission } from "@surgeplan/domain";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "~/ui/button.tsx";
import { Fault } from "~/ui/notice.tsx";
import { type Action, useAction } from "./use-action.ts";
import { useWorkspace } from "./workspace.tsx";

interface Props extends ComponentProps<typeof Button> {
  /** Without this permission there is no button. */
  needs: Permission;
  change: Parameters<Action["run"]>[0];
}

export function ActionButton({ needs, change, ...rest }: Props): ReactNode {
  const { run, busy, fault } = useAction();
  if (!useWorkspace().may(needs)) return null;
  return (
    <>
      <Button busy={busy} onClick={() => run(change)} {...rest} />
      <Fault message={fault} />
    </>
  );
}
