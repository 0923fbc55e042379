"use client";

import type { ComponentProps, ReactNode } from "react";
import { TextField } from "./fields.tsx";

interface Props extends Omit<ComponentProps<typeof TextField>, "value" | "onChange"> {
  value: number | undefined;
  /** A blank is `undefined`. */
  onChange(value: number | undefined): void;
  /** Shows 0.96 as 96. */
  percent?: boolean;
}

/** The box keeps its own text, so that a half-typed "0." is not tidied away. */
export function NumberField({ value, onChange, percent, ...rest }: Props): ReactNode {
  const scale = percent ? 100 : 1;
  return (
    <TextField
      type="number"
      min={0}
      defaultValue={value === undefined ? "" : Number((value * scale).toPrecision(12))}
      onChange={({ target }) => onChange(target.value === "" ? undefined : target.valueAsNumber / scale)}
      {...rest}
    />
  );
}
