import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ownPath } from "~/server/doorstep.ts";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: Pick<SystemPageProps, "searchParams">): Promise<ReactNode> {
  const query = await readQuery(props);
  const next = ownPath(query.next);
  return (
    <Doorway title="Sign in">
      {query.reset && <Notice tone="good">Your new password is saved. Sign in with it.</Notice>}
      <SignInForm next={next} />
      <p className="flex flex-wrap justify-between gap-2 border-t pt-4">
        <TextLink href={`/sign-in/provider?next=${encodeURIComponent(next)}`}>Use single sign-on</TextLink>
        <TextLink href="/reset">Forgot your password?</TextLink>
      </p>
    </Doorway>
  );
}
