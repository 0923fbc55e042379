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
  /** The codes of the hospitals that have units in this patient group. */
  withUnits: string[];
  settings: ImportSettings;
  onChange(settings: ImportSettings): void;
}

const MOST_SHOWN = 60;
const SEARCH_ABOVE = 8;

/** A code finds only its own hospital: RAL must not find Wirral. */
function find(inFile: FileHospital[], search: string): FileHospital[] {
  const terms = search
    .toLowerCase()
    .split(",")
    .flatMap((term) => term.trim() || []);
  const codes = new Set(inFile.map(({ id }) => id.toLowerCase()));
  const fits = ({ id, name }: FileHospital, term: string): boolean =>
    codes.has(term) ? id.toLowerCase() === term : `${id} ${name ?? ""}`.toLowerCase().includes(term);
  return inFile.filter((hospital) => terms.length === 0 || terms.some((term) => fits(hospital, term)));
}

export function HospitalChoice({ inFile, known, withUnits, settings, onChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const chosen = new Set(settings.options.hospitals ?? inFile.map(({ id }) => id));
  const found = find(inFile, search).toSorted((a, b) => Number(b.chosen) - Number(a.chosen));
  const ours = inFile.filter(({ code }) => withUnits.includes(code)).map(({ id }) => id);
  // Only these kinds of file add hospitals. In the others, an unknown one is of no use until it is matched.
  const adds = ["history", "units", "hospitals"].includes(settings.kind ?? "history");
  const unknown = adds ? "A new hospital" : "No known hospital";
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
    if (known.length === 0) return unknown;
    return (
      <select
        aria-label={`${id} is stored as`}
        className={`${CONTROL} -my-1 min-w-36 max-w-md`}
        value={settings.matches.find((one) => one.id === id)?.code ?? id}
        onChange={({ target }) => match(id, target.value)}
      >
        {!known.some(({ code }) => code === id) && <option value={id}>{unknown}</option>}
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
          A plan can have {LIMITS.hospitals} hospitals at most. Choose those of your own system. If you load your list
          of units first, they are chosen for you.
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
          {ours.length > 0 && <Button onClick={() => choose(new Set(ours))}>Choose those with units</Button>}
          <Button onClick={() => choose(new Set())}>Choose none</Button>
        </div>
      )}
      <Table
        label="Hospitals in the file"
        boxed
        noun="hospital"
        rows={found.slice(0, MOST_SHOWN)}
        rowKey={({ id }) => id}
        columns={[
          { heading: "In the file", cell: tick },
          { heading: "Stored as", cell: storedAs },
        ]}
      />
      {found.length > MOST_SHOWN && (
        <p className="text-muted text-xs">Search to see {formatNumber(found.length - MOST_SHOWN)} more.</p>
      )}
    </Card>
  );
}
