import type { ReactNode } from "react";
import { Logo } from "./logo.tsx";

/** The frame of a page outside any health system. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh max-w-md grid-cols-1 content-center gap-6 p-4">
      <Logo />
      <div className="grid grid-cols-1 gap-4 rounded-xl border bg-surface p-6 shadow-xs">
        <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
        {children}
      </div>
    </main>
  );
}
