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
}

export function Table<Row>({ label, columns, rows, rowKey, boxed, noun = "row" }: Props<Row>): ReactNode {
  const table = (
    <section
      aria-label={`${label}, as a table`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
      tabIndex={0}
      className={clsx("relative overflow-auto", boxed && "max-h-96")}
    >
      <table className="w-full border-collapse text-left">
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
  if (!boxed || rows.length <= ROWS_IN_A_BOX) return table;
  // Many systems hide scroll bars, so nothing else would say that there is more.
  return (
    <div className="min-w-0">
      {table}
      <p className="border-t pt-2 text-muted text-xs">{formatCount(rows.length, noun)} in this list.</p>
    </div>
  );
}
