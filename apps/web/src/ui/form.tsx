"use client";

import type { ComponentProps, ReactNode } from "react";

interface Props extends Omit<ComponentProps<"fieldset">, "onSubmit"> {
  onSubmit(form: FormData): void;
}

/** Unlike a form with an action, it keeps what was typed. */
export function Form({ onSubmit, className = "grid gap-4", ...rest }: Props): ReactNode {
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
      <fieldset className={`min-w-0 ${className}`} {...rest} />
    </form>
  );
}
