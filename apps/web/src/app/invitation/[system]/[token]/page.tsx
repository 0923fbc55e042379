import { formatList } from "@surgeplan/domain";
import { findInvitation, type OpenInvitation } from "@surgeplan/services/members";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignInForm } from "~/app/sign-in/sign-in-form.tsx";
import { ActionForm } from "~/features/account/action-form.tsx";
import { NewPasswordField } from "~/features/account/secret-fields.tsx";
import { currentPerson } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { TextField } from "~/ui/fields.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { joinAsSignedInAction, joinWithPasswordAction, joinWithProviderAction } from "../../actions.ts";

export const metadata: Metadata = { title: "Invitation" };

interface Link {
  system: string;
  token: string;
}

function LinkFields({ system, token }: Link): ReactNode {
  return (
    <>
      <input type="hidden" name="system" value={system} />
      <input type="hidden" name="token" value={token} />
    </>
  );
}

function NewAccount({ invitation, link }: { invitation: OpenInvitation; link: Link }): ReactNode {
  const { singleSignOn, email } = invitation;
  return (
    <>
      {singleSignOn !== "none" && (
        <ActionForm action={joinWithProviderAction} button="Join with single sign-on">
          <LinkFields {...link} />
        </ActionForm>
      )}
      {singleSignOn === "offered" && <p className="text-center text-muted">or choose a password</p>}
      {singleSignOn !== "required" && (
        <ActionForm
          action={joinWithPasswordAction}
          button="Join"
          variant={singleSignOn === "none" ? "primary" : "secondary"}
        >
          <LinkFields {...link} />
          <TextField label="Email" value={email} autoComplete="username" readOnly />
          <TextField
            label="Your name"
            name="name"
            autoComplete="name"
            maxLength={120}
            required
            hint="As it should appear on your signatures and in the audit log."
          />
          <NewPasswordField />
        </ActionForm>
      )}
    </>
  );
}

async function KnownAccount({ email, link }: { email: string; link: Link }): Promise<ReactNode> {
  const person = await currentPerson();
  if (person?.email === email && !person.onlyIn) {
    return (
      <ActionForm action={joinAsSignedInAction} button="Join">
        <LinkFields {...link} />
      </ActionForm>
    );
  }
  return (
    <>
      <p>Sign in to your account to accept.</p>
      <SignInForm email={email} next={`/invitation/${link.system}/${link.token}`} />
      <TextLink href="/reset">Forgot your password, or never had one?</TextLink>
    </>
  );
}

export default async function InvitationPage({ params }: { params: Promise<Link> }): Promise<ReactNode> {
  const link = await params;
  const invitation = await findInvitation(platform(), { slug: link.system, token: link.token });
  if (!invitation) {
    return (
      <Doorway title="This invitation no longer works">
        <p className="text-muted">It has been used, cancelled or has expired. Ask for a new one.</p>
        <TextLink href="/sign-in">Sign in</TextLink>
      </Doorway>
    );
  }
  const { healthSystem, inviterName, roles, email, hasAccount } = invitation;
  return (
    <Doorway title={`Join ${healthSystem.name}`}>
      <p className="text-muted">
        {inviterName} has invited {email} as {formatList(roles)}.
      </p>
      {hasAccount ? <KnownAccount email={email} link={link} /> : <NewAccount invitation={invitation} link={link} />}
    </Doorway>
  );
}
