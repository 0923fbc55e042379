import type { Outputs } from "@surgeplan/api";
import { AUDIT_KINDS } from "@surgeplan/domain";
import type { Filter } from "@surgeplan/services/audit";
import type { ReactNode } from "react";
import { Button, ButtonLink } from "~/ui/button.tsx";
import { type Option, SelectField, TextField } from "~/ui/fields.tsx";

/** "sign-in-rules.changed" becomes "Sign in rules: changed". */
const KINDS: Option[] = Object.keys(AUDIT_KINDS)
  .sort()
  .map((kind) => ({
    value: kind,
    label: kind
      .replace(/^./, (first) => first.toUpperCase())
      .replace(".", ": ")
      .replaceAll("-", " "),
  }));

interface Props {
  filter: Filter;
  choices: Outputs["audit"]["choices"];
  /** What the chosen object is called, in case the choices do not list it. */
  objectName: string | undefined;
  address: string;
}

function optionsOf(any: string, named: { id: string; name: string }[]): Option[] {
  return [{ value: "", label: any }, ...named.map(({ id, name }) => ({ value: id, label: name }))];
}

export function HistoryFilter({ filter, choices, objectName, address }: Props): ReactNode {
  const { person, object, kind, from, until } = filter;
  const unlisted =
    object && !choices.objects.some(({ id }) => id === object) ? [{ id: object, name: objectName ?? object }] : [];
  return (
    <form
      key={JSON.stringify(filter)}
      action={address}
      className="grid grid-cols-2 items-end gap-3 md:grid-cols-3 xl:grid-cols-[repeat(5,minmax(0,1fr))_auto]"
    >
      <SelectField label="Person" name="person" defaultValue={person} options={optionsOf("Anyone", choices.people)} />
      <SelectField
        label="Kind"
        name="kind"
        defaultValue={kind}
        options={[{ value: "", label: "Any kind" }, ...KINDS]}
      />
      <SelectField
        label="About"
        name="object"
        className="max-md:col-span-2"
        defaultValue={object}
        options={optionsOf("Anything", [...unlisted, ...choices.objects])}
      />
      <TextField label="From" name="from" type="date" defaultValue={from} />
      <TextField label="Until" name="until" type="date" defaultValue={until} />
      <div className="flex gap-2">
        <Button type="submit">Filter</Button>
        {Object.values(filter).some(Boolean) && (
          <ButtonLink href={address} variant="quiet">
            Clear
          </ButtonLink>
        )}
      </div>
    </form>
  );
}
