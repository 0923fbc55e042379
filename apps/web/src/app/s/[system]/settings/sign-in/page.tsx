import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProviderForm, SignInRulesForm } from "~/features/members/rule-forms.tsx";
import type { SystemPageProps } from "~/server/group-page.ts";
import { requireMember } from "~/server/visitor.ts";
import { Badge } from "~/ui/badge.tsx";
import { Card } from "~/ui/card.tsx";

export const metadata: Metadata = { title: "Signing in" };

export default async function SignInRulesPage({ params }: SystemPageProps): Promise<ReactNode> {
  const { api, healthSystem } = await requireMember((await params).system);
  const { signIn, provider, redirectUri } = await api.members.rules();
  return (
    <>
      <Card title="Rules">
        <SignInRulesForm signIn={signIn} provider={provider} />
      </Card>
      <Card
        title="Single sign-on"
        description={`With any OpenID Connect provider. New members can join through it; others link it on their account page. At sign-in they give the short name “${healthSystem.slug}”.`}
        action={<Badge tone={provider ? "good" : "neutral"}>{provider ? "On" : "Off"}</Badge>}
      >
        <ProviderForm provider={provider} redirectUri={redirectUri} />
      </Card>
    </>
  );
}
