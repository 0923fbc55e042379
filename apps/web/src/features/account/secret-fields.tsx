import type { ComponentProps, ReactNode } from "react";
import { TextField } from "~/ui/fields.tsx";

type Props = Partial<ComponentProps<typeof TextField>>;

export function PasswordField(props: Props): ReactNode {
  return (
    <TextField label="Password" name="password" type="password" autoComplete="current-password" required {...props} />
  );
}

export function NewPasswordField(): ReactNode {
  return (
    <PasswordField
      label="New password"
      autoComplete="new-password"
      hint="At least 15 characters, of any kind. A few unrelated words work well."
    />
  );
}

export function CodeField(props: Props): ReactNode {
  return (
    <TextField
      label="Code"
      name="code"
      autoComplete="one-time-code"
      spellCheck={false}
      required
      hint="The six digits from your authenticator app, or a recovery code."
      {...props}
    />
  );
}
