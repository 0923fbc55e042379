import { type NameOf, withHospitalNames } from "@surgeplan/domain";
import clsx from "clsx";
import { CircleCheck, Info, type LucideIcon, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONE_CLASSES, type Tone } from "./tone.ts";

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  danger: OctagonAlert,
};

export function Notice({
  tone = "accent",
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={clsx("flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-3 py-2.5", TONE_CLASSES[tone])}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon className="mt-0.5 size-4 shrink-0" aria-hidden />
        <div className="min-w-0 text-ink">{children}</div>
      </div>
      {action}
    </div>
  );
}

/** Why the last attempt failed, if it did. */
export function Fault({ message }: { message: string | null | undefined }): ReactNode {
  return message ? <Notice tone="danger">{message}</Notice> : null;
}

interface WarningsProps {
  title: string;
  warnings: readonly string[];
  /** For warnings from a model, which knows hospitals only by code. */
  nameOf?: NameOf;
  tone?: Tone;
  open?: boolean;
}

export function Warnings({ title, warnings, nameOf, tone = "warn", open }: WarningsProps): ReactNode {
  const lines = [...new Set(warnings)].map((warning) => (nameOf ? withHospitalNames(warning, nameOf) : warning));
  if (lines.length === 0) return null;
  return (
    <Notice tone={tone}>
      <details open={open}>
        <summary className="font-medium">
          {title} ({lines.length})
        </summary>
        <ul className="mt-2 grid list-disc gap-1 pl-4">
          {lines.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </details>
    </Notice>
  );
}
