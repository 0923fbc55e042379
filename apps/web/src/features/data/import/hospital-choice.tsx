"use client";

import { formatCount, formatNumber, LIMITS } from "@surgeplan/domain";
import type { FileHospital, ImportSettings, KnownHospital } from "@surgeplan/services/data";
import { type ReactNode, useState } from "react";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { CONTROL, TextField } from "~/ui/fields.tsx";
import { Notice } from "~/ui/notice.tsx";
import { Table } from "~/ui/table.tsx";

interface Props {
  inFile: FileHospital[];
  known: KnownHospital[];
  settings: ImportSettings;
  onChange(settings: ImportSettings): void;
}

const MOST_SHOWN = 60;
const SEARCH_ABOVE = 8;

export function HospitalChoice({ inFile, known, settings, onChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const chosen = new Set(settings.options.hospitals ?? inFile.map(({ id }) => id));
  const words = search
    .toLowerCase()
    .split(",")
    .map((word) => word.trim());
  const found = inFile
    .filter(
      ({ id, name }) => !search || words.some((word) => word && `${id} ${name ?? ""}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => Number(b.chosen) - Number(a.chosen));
  const count = inFile.filter(({ id }) => chosen.has(id)).length;

  const choose = (ids: Set<string>): void => {
    const { hospitals: _old, ...options } = settings.options;
    // "All" stays "all" when tomorrow's file has one more.
    const all = inFile.every(({ id }) => ids.has(id));
    onChange({ ...settings, options: all ? options : { ...options, hospitals: [...ids] } });
  };
  const match = (id: string, code: string): void =>
    onChange({ ...settings, matches: [...settings.matches.filter((one) => one.id !== id), { id, code }] });

  const tick = ({ id, name }: FileHospital): ReactNode => (
    <label className="flex min-w-36 items-start gap-2.5">
      <input
        type="checkbox"
        className="mt-0.5 size-4 shrink-0"
        checked={chosen.has(id)}
        onChange={() => choose(chosen.symmetricDifference(new Set([id])))}
      />
      <span>
        <span className="font-medium">{id}</span> {name !== id && name}
      </span>
    </label>
  );
  const storedAs = ({ id }: FileHospital): ReactNode => {
    if (!chosen.has(id)) return <span className="text-muted">Left out</span>;
    if (known.length === 0) return "A new hospital";
    return (
      <select
        aria-label={`${id} is stored as`}
        className={`${CONTROL} -my-1 min-w-32 max-w-md`}
        value={settings.matches.find((one) => one.id === id)?.code ?? id}
        onChange={({ target }) => match(id, target.value)}
      >
        {!known.some(({ code }) => code === id) && <option value={id}>A new hospital</option>}
        {known.map(({ code, name }) => (
          <option key={code} value={code}>
            {name === code ? name : `${name} (${code})`}
          </option>
        ))}
      </select>
    );
  };

  return (
    <Card
      title="Hospitals"
      description={`${formatNumber(count)} of the file's ${formatCount(inFile.length, "hospital")} chosen.`}
    >
      {count > LIMITS.hospitals && (
        <Notice tone="warn">
          A plan can have {LIMITS.hospitals} hospitals at most. Choose those of your own system.
        </Notice>
      )}
      {inFile.length > SEARCH_ABOVE && (
        <div className="flex flex-wrap items-end gap-2">
          <TextField
            label="Find by name or code"
            type="search"
            placeholder="Several, with commas between"
            className="max-w-sm"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
          <Button onClick={() => choose(new Set(found.map(({ id }) => id)))}>
            {search ? `Choose only these ${found.length}` : "Choose all"}
          </Button>
          <Button onClick={() => choose(new Set())}>Choose none</Button>
        </div>
      )}
      <Table
        label="Hospitals in the file"
        boxed
        rows={found.slice(0, MOST_SHOWN)}
        rowKey={({ id }) => id}
        columns={[
          { heading: "In the file", cell: tick },
          { heading: "Stored as", cell: storedAs },
        ]}
      />
      {found.length > MOST_SHOWN && (
        <p className="text-muted text-xs">Search to see the other {formatNumber(found.length - MOST_SHOWN)}.</p>
      )}
    </Card>
  );
}
