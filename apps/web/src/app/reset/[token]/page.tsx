import { findReset } from "@surgeplan/services/identity";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "~/features/account/action-form.tsx";
import { NewPasswordField } from "~/features/account/secret-fields.tsx";
import { platform } from "~/server/platform.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { TextField } from "~/ui/fields.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { resetAction } from "../actions.ts";

export const metadata: Metadata = { title: "Choose a new password" };

/** Opening the link does not use it up, because mail scanners open links too. */
export default async function ResetPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const person = await findReset(platform(), token);
  if (!person) {
    return (
      <Doorway title="This link no longer works">
        <p className="text-muted">It has been used, or is more than an hour old.</p>
        <TextLink href="/reset">Ask for a new link</TextLink>
      </Doorway>
    );
  }
  return (
    <Doorway title="Choose a new password">
      <ActionForm action={resetAction} button="Save password">
        <input type="hidden" name="token" value={token} />
        <TextField label="Email" value={person.email} autoComplete="username" readOnly />
        <NewPasswordField />
      </ActionForm>
    </Doorway>
  );
}
