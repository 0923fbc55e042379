"use client";

import { type ReactElement, type ReactNode, useState } from "react";
import { Button } from "~/ui/button.tsx";
import { TextField } from "~/ui/fields.tsx";

const PANELS_AT_FIRST = 9;
/** A few over are not worth a button. */
const FOLDED_ABOVE = 12;

interface PanelProps {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, note, children }: PanelProps): ReactNode {
  return (
    <div className="grid min-w-0 grid-cols-1 content-between gap-1">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="min-w-0 font-medium">{title}</h3>
        {note && <span className="text-muted text-xs">{note}</span>}
      </div>
      {children}
    </div>
  );
}

/** One small chart for each hospital. Of many, only the first are drawn, so that the rest of the page stays in reach. */
export function Panels({ children: panels }: { children: ReactElement<PanelProps>[] }): ReactNode {
  const [search, setSearch] = useState("");
  const [all, setAll] = useState(false);
  const many = panels.length > FOLDED_ABOVE;
  const found = panels.filter(({ props }) => !many || props.title.toLowerCase().includes(search.trim().toLowerCase()));
  const shown = many && !all ? found.slice(0, PANELS_AT_FIRST) : found;
  return (
    <>
      {many && (
        <TextField
          label="Find by name"
          type="search"
          className="max-w-xs print:hidden"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      )}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(19rem,100%),1fr))] gap-x-6 gap-y-5">{shown}</div>
      {many && found.length === 0 && <p className="text-muted">None has that name.</p>}
      {shown.length < found.length && (
        <Button className="justify-self-center" onClick={() => setAll(true)}>
          Show all {found.length}
        </Button>
      )}
    </>
  );
}
