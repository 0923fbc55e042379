import { isHospitalLead } from "@surgeplan/domain";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { requireVisitor } from "~/server/visitor.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { paths } from "~/shell/paths.ts";
import { SignOutButton } from "~/shell/sign-out-button.tsx";
import { TextLink } from "~/ui/text-link.tsx";

export default async function Home(): Promise<ReactNode> {
  const { memberships } = await requireVisitor();
  const first = memberships.find(({ needs }) => !needs) ?? memberships[0];
  if (first) {
    const to = paths(first.healthSystem.slug);
    redirect(isHospitalLead(first.roles, first.hospitals) ? to.morning() : to.today());
  }
  return (
    <Doorway title="You are not in a health system">
      <p className="text-muted">Ask the owner of your health system to invite you.</p>
      <TextLink href="/account">Your account</TextLink>
      <SignOutButton />
    </Doorway>
  );
}
