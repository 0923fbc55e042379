"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "~/features/account/action-form.tsx";
import { CodeField, PasswordField } from "~/features/account/secret-fields.tsx";
import { TextField } from "~/ui/fields.tsx";
import { signInAction } from "./actions.ts";

/** The code is sent with the password, so there is no half-signed-in state to protect. */
export function SignInForm({ next, email }: { next: string; email?: string }): ReactNode {
  const [codeNeeded, setCodeNeeded] = useState(false);
  return (
    <ActionForm action={signInAction} button="Sign in" onResult={() => setCodeNeeded(true)}>
      <input type="hidden" name="next" value={next} />
      <TextField
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={email}
        onChange={() => setCodeNeeded(false)}
        required
      />
      <PasswordField />
      {codeNeeded && <CodeField autoFocus />}
    </ActionForm>
  );
}
