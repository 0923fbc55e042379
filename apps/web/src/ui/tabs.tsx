"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Loading } from "./loading.tsx";

/** Each tab is a page of its own, so that it can be linked to. */
export function Tabs({ label, tabs }: { label: string; tabs: { label: string; href: string }[] }): ReactNode {
  const here = usePathname();
  return (
    <nav aria-label={label} className="flex flex-wrap border-b max-sm:text-[0.8125rem] sm:gap-x-1 print:hidden">
      {tabs.map(({ label, href }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          scroll={false}
          aria-current={href.split("?")[0] === here ? "page" : undefined}
          className="-mb-px border-transparent border-b-2 px-1.5 py-2 font-medium sm:px-3 text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent"
        >
          {label}
          <Loading />
        </Link>
      ))}
    </nav>
  );
}
