import { countRecoveryCodes, listSignIns } from "@surgeplan/services/identity";
import { listProviderLinks } from "@surgeplan/services/single-sign-on";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HealthSystemsCard, PasswordCard, ProviderCard, SignInsCard } from "~/features/account/account-cards.tsx";
import { SecondFactorCard } from "~/features/account/second-factor-card.tsx";
import { platform } from "~/server/platform.ts";
import { requireVisitor } from "~/server/visitor.ts";
import { Logo } from "~/shell/logo.tsx";
import { SignOutButton } from "~/shell/sign-out-button.tsx";
import { Notice } from "~/ui/notice.tsx";
import { PageHeader } from "~/ui/page-header.tsx";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { person, memberships } = await requireVisitor();
  return (
    <main className="mx-auto grid max-w-3xl grid-cols-1 gap-5 p-4 lg:p-8">
      <div className="flex items-center justify-between">
        <Logo />
        <SignOutButton />
      </div>
      <PageHeader title="Your account">
        {person.name} · {person.email}
      </PageHeader>
      <HealthSystemsCard doors={memberships} />
      {person.onlyIn ? (
        <Notice>
          You came in by single sign-on, which opens one health system. To change a password or second factor, or to
          reach another health system, sign in with your password.
        </Notice>
      ) : (
        <>
          <SecondFactorCard on={person.hasSecondFactor} recoveryCodes={await countRecoveryCodes(platform(), person)} />
          {(await listProviderLinks(platform(), person)).map((link) => (
            <ProviderCard key={link.healthSystem.id} {...link} />
          ))}
          <PasswordCard />
        </>
      )}
      <SignInsCard
        signIns={await listSignIns(platform(), person)}
        timeZone={memberships[0]?.healthSystem.timeZone ?? "UTC"}
      />
    </main>
  );
}
