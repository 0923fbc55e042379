"use client";

import { type ReactNode, useState } from "react";
import { type Action, useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { Fault } from "~/ui/notice.tsx";

interface Props {
  label: string;
  /** What it acts on. */
  object: string;
  consequence: string;
  change: Parameters<Action["run"]>[0];
}

/** A change that is asked about first. */
export function ConfirmButton({ label, object, consequence, change }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const { run, busy, fault } = useAction();
  const confirm = (): void =>
    run(async (api) => {
      const result = await change(api);
      setOpen(false);
      return result;
    });
  return (
    <>
      <Button aria-label={`${label} ${object}`} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog title={`${label} ${object}?`} description={consequence} open={open} onClose={() => setOpen(false)}>
        <Fault message={fault} />
        <div className="flex flex-wrap gap-2">
          <Button onClick={() => setOpen(false)}>Cancel</Button>
          <Button variant="danger" busy={busy} onClick={confirm}>
            {label}
          </Button>
        </div>
      </Dialog>
    </>
  );
}
