import clsx from "clsx";
import { type ReactNode, useId } from "react";

interface Props {
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  /** Small buttons, which stay beside the title even on a phone. */
  tools?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Card({ title, description, action, tools, className, children }: Props): ReactNode {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className={clsx(
        "grid min-w-0 grid-cols-1 content-start gap-4 rounded-xl border bg-surface p-4 shadow-xs lg:p-5",
        className,
      )}
    >
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-48">
          <div className="flex items-start justify-between gap-2">
            <h2 id={id} className="min-w-0 font-semibold text-base">
              {title}
            </h2>
            {tools && <div className="-my-1.5 -mr-2 flex shrink-0 print:hidden">{tools}</div>}
          </div>
          {description && <p className="mt-0.5 max-w-3xl text-muted">{description}</p>}
        </div>
        {action && <div className="flex flex-wrap items-center gap-2">{action}</div>}
      </div>
      {children}
    </section>
  );
}
