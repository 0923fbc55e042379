import type { Role } from "@surgeplan/domain";
import type { Roster } from "@surgeplan/services/members";
import type { ReactNode } from "react";
import { CheckField } from "~/ui/fields.tsx";

interface Choice {
  hospitals: Roster["hospitals"];
  chosen: readonly string[];
}

interface Props extends Choice {
  legend: string;
  hint: string;
  name: string;
}

export function HospitalFields({ legend, hint, name, hospitals, chosen }: Props): ReactNode {
  if (hospitals.length === 0) return null;
  return (
    <fieldset>
      <legend className="font-medium">{legend}</legend>
      <p className="text-muted text-xs">{hint}</p>
      <div className="mt-2 grid gap-2 sm:grid-cols-2">
        {hospitals.map(({ code, name: label }) => (
          <CheckField key={code} label={label} name={name} value={code} defaultChecked={chosen.includes(code)} />
        ))}
      </div>
    </fieldset>
  );
}

/** Only viewers and planners report for a hospital, so only they have anything to be limited in. */
export function LimitFields({ roles, ...choice }: Choice & { roles: Role[] }): ReactNode {
  if (!roles.includes("viewer") && !roles.includes("planner")) return null;
  return (
    <HospitalFields
      legend="Reports only for"
      hint="A viewer who is limited to hospitals is their lead, and enters their counts each morning. Leave all clear for no limit."
      name="hospitals"
      {...choice}
    />
  );
}
