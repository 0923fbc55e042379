"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "~/ui/button.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Notice } from "~/ui/notice.tsx";
import { signInAction } from "./actions.ts";

export function SignInForm({ next }: { next: string }): ReactNode {
  const [attempt, action, pending] = useActionState(signInAction, { email: "" });
  return (
    <form action={action} className="grid gap-4">
      <input type="hidden" name="next" value={next} />
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={attempt.email}
        required
      />
      <TextField label="Password" name="password" type="password" autoComplete="current-password" required />
      {attempt.fault && <Notice tone="danger">{attempt.fault}</Notice>}
      <Button type="submit" variant="primary" busy={pending}>
        Sign in
      </Button>
    </form>
  );
}
