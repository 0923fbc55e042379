"use client";

import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";

interface Props {
  title: string;
  description: ReactNode;
  open: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, description, open, onClose, children }: Props): ReactNode {
  return (
    <Radix.Root open={open} onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-[#0e141b]/60 p-4">
          <Radix.Content
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            className="relative grid w-full max-w-lg grid-cols-1 gap-4 rounded-xl border bg-surface p-5 shadow-xl"
          >
            <div className="pr-10">
              <Radix.Title className="font-semibold text-lg">{title}</Radix.Title>
              <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
            </div>
            {children}
            <Radix.Close asChild>
              <Button variant="quiet" aria-label="Close" className="absolute top-3 right-3">
                <X />
              </Button>
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
