"use client";

import { type ComponentProps, type ReactNode, useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

interface Props extends Omit<ComponentProps<"fieldset">, "onSubmit"> {
  onSubmit(form: FormData): void;
}

/** Unlike a form with an action, it keeps what was typed. It stays disabled until its script can handle it. */
export function Form({ onSubmit, className = "grid gap-4", ...rest }: Props): ReactNode {
  const ready = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <form
      className="min-w-0"
      // The browser cannot point at a faulty box inside a folded section.
      onInvalid={({ target }) => target instanceof Element && target.closest("details")?.setAttribute("open", "")}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit(new FormData(event.currentTarget, event.nativeEvent.submitter));
      }}
    >
      <fieldset disabled={!ready} className={`min-w-0 ${className}`} {...rest} />
    </form>
  );
}
