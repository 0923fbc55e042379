import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { requireVisitor } from "~/server/visitor.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { paths } from "~/shell/paths.ts";
import { SignOutButton } from "~/shell/sign-out-button.tsx";

export default async function Home(): Promise<ReactNode> {
  const [first] = (await requireVisitor()).memberships;
  if (first) redirect(paths(first.healthSystem.slug).today());
  return (
    <Doorway title="You are not in a health system">
      <p className="text-muted">Ask the owner of your health system to invite you.</p>
      <SignOutButton />
    </Doorway>
  );
}
