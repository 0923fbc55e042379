import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: Pick<SystemPageProps, "searchParams">): Promise<ReactNode> {
  return (
    <Doorway title="Sign in">
      <SignInForm next={(await readQuery(props)).next ?? "/"} />
    </Doorway>
  );
}
