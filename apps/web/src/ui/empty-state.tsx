import type { ReactNode } from "react";

interface Props {
  title: string;
  heading?: "h1" | "h2";
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({ title, heading: Heading = "h2", action, children }: Props): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 rounded-xl border border-edge/60 border-dashed px-6 py-12 text-center">
      <Heading className="font-semibold text-base">{title}</Heading>
      <p className="max-w-md text-muted">{children}</p>
      {action && <div className="mt-2 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
