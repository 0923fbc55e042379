"use client";

import { type ReactNode, useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/**
 * A page is drawn before its scripts arrive, and until then a tap on a control would be lost. This keeps every control
 * inside it disabled for that time. Links need no script, and work throughout.
 */
export function DisabledUntilHydrated({ children }: { children: ReactNode }): ReactNode {
  const hydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <fieldset role="none" disabled={!hydrated} className="contents">
      {children}
    </fieldset>
  );
}
