import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DisabledUntilHydrated } from "~/ui/disabled-until-hydrated.tsx";
import "./theme.css";

export const metadata: Metadata = { title: { default: "Surgeplan", template: "%s · Surgeplan" } };

// Every page carries its own script nonce, so none can be made ahead of time.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <DisabledUntilHydrated>{children}</DisabledUntilHydrated>
      </body>
    </html>
  );
}
