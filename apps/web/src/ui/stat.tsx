import clsx from "clsx";
import type { ReactNode } from "react";

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className="grid grid-cols-2 gap-3 md:grid-cols-[repeat(auto-fit,minmax(10rem,1fr))]">{children}</dl>;
}

interface Props {
  label: string;
  value: string;
  alarming?: boolean;
  children?: ReactNode;
}

export function Stat({ label, value, alarming, children }: Props): ReactNode {
  return (
    <div className="rounded-xl border bg-surface p-3 shadow-xs max-md:odd:last:col-span-2 md:p-4">
      <dt className="font-medium text-muted">{label}</dt>
      <dd className={clsx("mt-1 font-semibold text-2xl tabular-nums tracking-tight", alarming && "text-danger")}>
        {value}
      </dd>
      {children && <dd className="mt-1 text-muted text-xs">{children}</dd>}
    </div>
  );
}
