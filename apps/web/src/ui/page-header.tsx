import type { ReactNode } from "react";

interface Props {
  title: string;
  badges?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function PageHeader({ title, badges, action, children }: Props): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-72">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="min-w-0 font-semibold text-xl tracking-tight sm:text-2xl">{title}</h1>
          {badges}
        </div>
        {children && <p className="mt-1 max-w-3xl text-muted">{children}</p>}
      </div>
      {action && <div className="flex flex-wrap items-center gap-2 print:hidden">{action}</div>}
    </div>
  );
}
