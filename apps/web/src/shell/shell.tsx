"use client";

import type { HealthSystem } from "@surgeplan/services";
import type { Person } from "@surgeplan/services/identity";
import clsx from "clsx";
import { Menu, UserRound, X } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { Badge } from "~/ui/badge.tsx";
import { Button, ButtonLink } from "~/ui/button.tsx";
import { Logo } from "./logo.tsx";
import { Navigation } from "./navigation.tsx";
import { GroupPicker, HealthSystemPicker } from "./pickers.tsx";
import { SignOutButton } from "./sign-out-button.tsx";

interface Props {
  person: Pick<Person, "name" | "email">;
  healthSystems: HealthSystem[];
  children: ReactNode;
}

export function Shell({ person, healthSystems, children }: Props): ReactNode {
  const { healthSystem } = useWorkspace();
  const address = `${usePathname()}?${useSearchParams()}`;
  // On a phone the menu is open for one address, so going anywhere closes it.
  const [openAt, setOpenAt] = useState<string>();
  const open = openAt === address;
  return (
    <div className="min-h-dvh lg:grid lg:grid-cols-[15rem_minmax(0,1fr)] print:block">
      <a href="#content" className="link sr-only z-50 bg-surface focus:not-sr-only focus:fixed focus:p-3">
        Skip to the content
      </a>
      <header className="border-b bg-surface lg:border-r lg:border-b-0 print:hidden">
        <div className="flex flex-col gap-5 p-3 lg:sticky lg:top-0 lg:h-dvh lg:overflow-y-auto lg:p-4">
          <div className="flex items-center gap-2">
            <Logo />
            <span className="ml-auto flex items-center gap-2 lg:hidden">
              {healthSystem.synthetic && <Badge tone="warn">Synthetic data</Badge>}
              <Button
                variant="quiet"
                aria-label="Menu"
                aria-expanded={open}
                onClick={() => setOpenAt(open ? undefined : address)}
              >
                {open ? <X /> : <Menu />}
              </Button>
            </span>
          </div>
          <div className={clsx("grow flex-col gap-5 lg:flex", open ? "flex" : "hidden")}>
            <div className="grid justify-items-start gap-1.5">
              <HealthSystemPicker healthSystems={healthSystems} />
              {healthSystem.synthetic && (
                <span className="max-lg:hidden">
                  <Badge tone="warn">Synthetic data</Badge>
                </span>
              )}
            </div>
            <GroupPicker />
            <Navigation />
            <div className="mt-auto grid gap-1 border-t pt-4">
              <p className="px-3">
                <span className="block font-medium">{person.name}</span>
                <span className="block truncate text-muted text-xs">{person.email}</span>
              </p>
              <div className="flex flex-wrap">
                <ButtonLink href="/account" variant="quiet">
                  <UserRound /> Account
                </ButtonLink>
                <SignOutButton />
              </div>
            </div>
          </div>
        </div>
      </header>
      <main id="content" className="mx-auto grid w-full max-w-[110rem] grid-cols-1 content-start gap-5 p-4 lg:p-8">
        {children}
      </main>
    </div>
  );
}
