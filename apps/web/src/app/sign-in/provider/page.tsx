import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { ActionForm } from "~/features/account/action-form.tsx";
import { ownPath, PROVIDER_COOKIE } from "~/server/doorstep.ts";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { TextField } from "~/ui/fields.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { providerSignInAction } from "../actions.ts";

export const metadata: Metadata = { title: "Single sign-on" };

export default async function ProviderPage(props: Pick<SystemPageProps, "searchParams">): Promise<ReactNode> {
  const query = await readQuery(props);
  const next = ownPath(query.next);
  const system = query.system ?? next.match(/^\/s\/([\w-]+)/)?.[1] ?? (await cookies()).get(PROVIDER_COOKIE)?.value;
  return (
    <Doorway title="Single sign-on">
      <ActionForm action={providerSignInAction} button="Continue to your provider">
        <input type="hidden" name="next" value={next} />
        <TextField
          label="Health system"
          name="system"
          defaultValue={system}
          autoCapitalize="none"
          required
          hint="Its short name, which follows /s/ in its addresses."
        />
      </ActionForm>
      <TextLink href={`/sign-in?next=${encodeURIComponent(next)}`}>Use a password instead</TextLink>
    </Doorway>
  );
}
