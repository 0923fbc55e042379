import { canMail } from "@surgeplan/services/mail";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "~/features/account/action-form.tsx";
import { platform } from "~/server/platform.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { TextField } from "~/ui/fields.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { requestResetAction } from "./actions.ts";

export const metadata: Metadata = { title: "Reset your password" };

export default function AskForResetPage(): ReactNode {
  return (
    <Doorway title="Reset your password">
      {canMail(platform()) ? (
        <ActionForm
          action={requestResetAction}
          button="Mail me a link"
          done="If that address has an account, a link is on its way. It works once, within an hour."
        >
          <TextField label="Email" name="email" type="email" autoComplete="username" required />
        </ActionForm>
      ) : (
        <p className="text-muted">
          This installation sends no mail. Ask whoever runs it for a link: they make one with{" "}
          <code className="whitespace-nowrap">surgeplan admin reset-link</code>.
        </p>
      )}
      <TextLink href="/sign-in">Back to signing in</TextLink>
    </Doorway>
  );
}
