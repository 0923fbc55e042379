import type { ReactNode } from "react";
import { Doorway } from "~/shell/doorway.tsx";
import { ButtonLink } from "~/ui/button.tsx";

export default function NotFound(): ReactNode {
  return (
    <Doorway title="Not found">
      <p className="text-muted">There is nothing at this address in any health system that you belong to.</p>
      <ButtonLink href="/">Go to Today</ButtonLink>
    </Doorway>
  );
}
