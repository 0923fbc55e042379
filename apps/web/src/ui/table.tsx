import { formatCount } from "@surgeplan/domain";
import clsx from "clsx";
import type { ReactNode } from "react";

const ROWS_IN_A_BOX = 6;

export interface Column<Row> {
  heading: string;
  cell(row: Row): ReactNode;
  numeric?: boolean;
}

interface Props<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Needed only when cells hold state, such as inputs. */
  rowKey?(row: Row): string;
  /** Scroll inside a box instead of growing with the rows. */
  boxed?: boolean;
  /** What a row is, for the count beneath a box. */
  noun?: string;
  /** Too wide for a phone: there each row becomes its first cell, with the others labelled beneath. */
  stacked?: boolean;
}

export function Table<Row>({ label, columns, rows, rowKey, boxed, noun = "row", stacked }: Props<Row>): ReactNode {
  const scrolls = boxed && rows.length > ROWS_IN_A_BOX;
  const table = (
    <section
      aria-label={`${label}, as a table`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
      tabIndex={0}
      className={clsx("relative overflow-auto", scrolls && "max-h-96")}
    >
      <table className={clsx("w-full border-collapse text-left", stacked && "stacked")}>
        <thead className="sticky top-0 bg-surface text-muted text-xs">
          <tr>
            {columns.map(({ heading, numeric }) => (
              <th
                key={heading}
                scope="col"
                className={clsx(
                  "border-b px-3 py-2 align-bottom font-medium first:pl-0 last:pr-0",
                  numeric && "text-right",
                )}
              >
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y">
          {rows.map((row, index) => (
            <tr key={rowKey?.(row) ?? index}>
              {columns.map(({ heading, cell, numeric }) => (
                <td
                  key={heading}
                  data-heading={heading}
                  className={clsx(
                    "px-3 py-2 first:pl-0 last:pr-0",
                    numeric && "whitespace-nowrap text-right tabular-nums",
                  )}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
  if (!scrolls) return table;
  // Many systems hide scroll bars, so nothing else would say that there is more.
  return (
    <div className="min-w-0">
      {table}
      <p className="border-t pt-2 text-muted text-xs">{formatCount(rows.length, noun)} in this list.</p>
    </div>
  );
}
