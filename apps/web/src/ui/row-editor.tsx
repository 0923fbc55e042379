"use client";

import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";

interface Props<Row> {
  /** What one row is, such as "route". */
  noun: string;
  rows: readonly Row[];
  onChange(rows: Row[]): void;
  blank(): Row;
  children(row: Row, replace: (row: Row) => void): ReactNode;
}

/** A list that a person adds to and takes from. */
export function RowEditor<Row>({ noun, rows, onChange, blank, children }: Props<Row>): ReactNode {
  // Rows have no ids, and their boxes must keep their text when an earlier row goes.
  const [keys, setKeys] = useState(() => rows.map((_, index) => index));
  const add = (): void => {
    setKeys([...keys, Math.max(-1, ...keys) + 1]);
    onChange([...rows, blank()]);
  };
  const remove = (index: number): void => {
    setKeys(keys.toSpliced(index, 1));
    onChange(rows.toSpliced(index, 1));
  };
  return (
    <div className="col-span-full grid grid-cols-1 justify-items-start gap-3">
      {rows.map((row, index) => (
        <fieldset
          key={keys[index]}
          aria-label={`${noun} ${index + 1}`}
          className="flex w-full min-w-0 items-end gap-1 rounded-lg bg-sunken p-3"
        >
          <div className="flex min-w-0 grow flex-wrap items-end gap-3 *:w-auto *:flex-[1_1_8rem] *:has-[select]:flex-[3_1_11rem] *:has-[[type=checkbox]]:flex-none">
            {children(row, (changed) => onChange(rows.with(index, changed)))}
          </div>
          <Button variant="quiet" aria-label={`Remove ${noun} ${index + 1}`} onClick={() => remove(index)}>
            <Trash2 />
          </Button>
        </fieldset>
      ))}
      <Button onClick={add}>
        <Plus /> Add {/^[aeiou]/.test(noun) ? "an" : "a"} {noun}
      </Button>
    </div>
  );
}
