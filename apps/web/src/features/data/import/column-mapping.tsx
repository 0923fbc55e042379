import type { FileKind, ReadOptions, Role, TableUnderstanding } from "@surgeplan/formats";
import type { FileHospital } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { SelectField } from "~/ui/fields.tsx";
import { MAIN_ROLES, OTHER_ROLES, ROLE_NAMES } from "./kinds.ts";
import { ReadingOptions } from "./reading-options.tsx";

interface Props {
  kind: FileKind;
  tables: TableUnderstanding[];
  /** The hospitals to be imported. They make better examples than a national file's first rows. */
  chosen?: FileHospital[];
  sheets?: string[];
  /** The dates or the hospitals are headings, so the usual columns are not expected. */
  wide?: boolean;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

const FIELDS = "grid grid-cols-[repeat(auto-fill,minmax(min(13rem,100%),1fr))] gap-4";

function hospitalSamples(role: Role, chosen: FileHospital[]): string[] {
  if (role === "hospital") return chosen.map(({ id }) => id);
  return role === "hospitalName" ? chosen.flatMap(({ name }) => name ?? []) : [];
}

export function ColumnMapping({ kind, tables, chosen = [], sheets, wide, options, onChange }: Props): ReactNode {
  const columns = new Map(tables.toReversed().flatMap((table) => table.columns.map((column) => [column.name, column])));
  const found = (role: Role): string | undefined => tables.map(({ mapping }) => mapping[role]).find(Boolean);
  const roles = [...MAIN_ROLES[kind], ...OTHER_ROLES[kind]];
  const inView = roles.filter((role) => found(role) ?? (!wide && MAIN_ROLES[kind].includes(role)));

  const field = (role: Role): ReactNode => {
    const said = options.columns?.[role];
    const name = (said === undefined ? found(role) : said) ?? "";
    const ours = name === found(role) ? hospitalSamples(role, chosen) : [];
    const samples = (ours.length > 0 ? ours : columns.get(name)?.samples)?.slice(0, 3);
    return (
      <SelectField
        key={role}
        label={ROLE_NAMES[role]}
        hint={samples && <span className="line-clamp-2">{samples.join(" · ")}</span>}
        value={name}
        onChange={({ target }) =>
          onChange({ ...options, columns: { ...options.columns, [role]: target.value || null } })
        }
        options={[
          { value: "", label: "No such column" },
          ...[...new Set([...columns.keys(), name])].filter(Boolean).map((value) => ({ value, label: value })),
        ]}
      />
    );
  };

  return (
    <>
      {columns.size > 0 && <div className={FIELDS}>{inView.map(field)}</div>}
      <details>
        <summary className="font-medium text-accent">More ways to read it</summary>
        <div className={`mt-4 ${FIELDS}`}>
          {columns.size > 0 && roles.filter((role) => !inView.includes(role)).map(field)}
          <ReadingOptions
            kind={kind}
            sheets={sheets ?? [...new Set(tables.flatMap(({ sheet }) => sheet ?? []))]}
            isNhsn={[...columns.keys()].some((name) => /^(num|total)conf/i.test(name))}
            options={options}
            onChange={onChange}
          />
        </div>
      </details>
    </>
  );
}
