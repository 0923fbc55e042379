import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { CONTROL } from "~/ui/fields.tsx";

interface Props extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  onChange(value: string): void;
}

/** An input in a grid, where the headings stand in for its label. */
export function CellInput({ label, onChange, className, ...rest }: Props): ReactNode {
  const isNumber = rest.type === "number";
  return (
    <div className={clsx(isNumber && "sm:ml-auto", className)}>
      <input
        aria-label={label}
        className={clsx(CONTROL, isNumber && "text-right tabular-nums")}
        onChange={({ target }) => onChange(target.value)}
        // Scrolling the page must not change a figure.
        onWheel={({ currentTarget }) => isNumber && currentTarget.blur()}
        {...rest}
      />
    </div>
  );
}

export function numberOrNull(text: string): number | null {
  return text.trim() === "" ? null : Number(text);
}
