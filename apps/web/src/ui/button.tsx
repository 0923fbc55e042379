import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { Loading } from "./loading.tsx";

type Variant = "primary" | "secondary" | "quiet" | "danger";

const VARIANTS: Record<Variant, string> = {
  primary: "bg-accent text-on-accent hover:brightness-110",
  secondary: "border border-edge/60 bg-surface text-ink hover:bg-sunken",
  quiet: "text-muted hover:bg-sunken hover:text-ink",
  danger: "border border-danger/50 bg-surface text-danger hover:bg-danger-soft",
};

function classes(variant: Variant = "secondary", className?: string): string {
  return clsx(
    "inline-flex min-h-9 items-center justify-center gap-2 rounded-lg px-3 py-1 font-medium text-sm dims-when-disabled [&_svg]:size-4 [&_svg]:shrink-0",
    VARIANTS[variant],
    className,
  );
}

type Styled<Props> = Props & { variant?: Variant };

export function Button({
  variant,
  busy,
  className,
  children,
  disabled,
  ...rest
}: Styled<ComponentProps<"button">> & { busy?: boolean }): ReactNode {
  return (
    <button type="button" className={classes(variant, className)} disabled={disabled || busy} {...rest}>
      {busy && <LoaderCircle className="motion-safe:animate-spin" aria-hidden />}
      {children}
    </button>
  );
}

export function ButtonLink({ variant, className, children, ...rest }: Styled<ComponentProps<typeof Link>>): ReactNode {
  return (
    <Link prefetch={false} className={classes(variant, className)} {...rest}>
      {children}
      <Loading />
    </Link>
  );
}

export function DownloadLink({ variant, className, ...rest }: Styled<ComponentProps<"a">>): ReactNode {
  return <a download className={classes(variant, className)} {...rest} />;
}
