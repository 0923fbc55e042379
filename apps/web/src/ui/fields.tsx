import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId } from "react";

export const CONTROL =
  "min-h-9 w-full min-w-0 rounded-lg border border-edge bg-surface px-2.5 py-1.5 text-ink text-sm dims-when-disabled";

interface Labelled {
  label: string;
  /** Says what the control does, where it stands. */
  hint?: ReactNode;
}

interface Wiring {
  id: string;
  "aria-describedby": string | undefined;
}

function Field({
  label,
  hint,
  className,
  control,
}: Labelled & { className?: string; control(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={clsx("grid w-full min-w-0 content-start gap-1", className)}>
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {control({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, className, ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Field {...{ label, hint, className }} control={(wiring) => <input className={CONTROL} {...wiring} {...rest} />} />
  );
}

export function TextArea({ label, hint, className, ...rest }: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      {...{ label, hint, className }}
      control={(wiring) => <textarea rows={2} className={CONTROL} {...wiring} {...rest} />}
    />
  );
}

export interface Option {
  value: string;
  label: string;
}

export function SelectField({
  label,
  hint,
  className,
  options,
  ...rest
}: Labelled & ComponentProps<"select"> & { options: readonly Option[] }): ReactNode {
  const control = (wiring: Wiring): ReactNode => (
    <select className={`${CONTROL} truncate`} {...wiring} {...rest}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
  return <Field {...{ label, hint, className, control }} />;
}

/** A checkbox, or with `type="radio"` one of several. */
export function CheckField({ label, hint, className, ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <div className={clsx("grid grid-cols-[auto_minmax(0,1fr)] content-start gap-x-2.5 gap-y-0.5", className)}>
      <input
        id={id}
        type="checkbox"
        className="mt-0.5 size-4"
        aria-describedby={hint ? `${id}-hint` : undefined}
        {...rest}
      />
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="col-start-2 text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}
