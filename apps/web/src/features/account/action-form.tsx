"use client";

import { useRouter } from "next/navigation";
import { type ComponentProps, type ReactNode, useState, useTransition } from "react";
import type { Reply } from "~/server/doorstep.ts";
import { Button } from "~/ui/button.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";

interface Props<Result> {
  action(form: FormData): Promise<Reply<Result>>;
  button: string;
  variant?: ComponentProps<typeof Button>["variant"];
  /** Shown in place of the form once it has gone through. */
  done?: string;
  onResult?(result: Result): void;
  children?: ReactNode;
}

const UNANSWERED = "Surgeplan did not answer. What you typed is still here: check your connection and try again.";

/** A form for a server action. On a refusal it keeps what was typed. */
export function ActionForm<Result>(props: Props<Result>): ReactNode {
  const { action, button, variant = "primary", done, onResult, children } = props;
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  const [last, setLast] = useState<Reply<Result>>();

  const submit = (form: FormData): void =>
    startTransition(async () => {
      const answer = await action(form).catch((): Reply<Result> => ({ fault: UNANSWERED }));
      setLast(answer);
      if (answer.result !== undefined) onResult?.(answer.result);
      // A full load, because who is signed in may have changed.
      else if (answer.goTo) window.location.assign(answer.goTo);
      else if (!answer.fault) router.refresh();
    });

  if (done && last && !last.fault) return <Notice tone="good">{done}</Notice>;
  return (
    <Form onSubmit={submit}>
      {children}
      <Fault message={last?.fault} />
      <Button type="submit" variant={variant} busy={busy || last?.goTo !== undefined}>
        {button}
      </Button>
    </Form>
  );
}
