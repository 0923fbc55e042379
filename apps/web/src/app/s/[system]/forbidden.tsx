import type { ReactNode } from "react";
import { EmptyState } from "~/ui/empty-state.tsx";

export default function Forbidden(): ReactNode {
  return (
    <EmptyState heading="h1" title="Your role does not open this page">
      An owner of this health system can give you another role.
    </EmptyState>
  );
}
