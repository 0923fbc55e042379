import Link from "next/link";
import type { ReactNode } from "react";
import { Loading } from "./loading.tsx";

export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="link">
      {children}
      <Loading />
    </Link>
  );
}
