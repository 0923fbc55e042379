import { isHospitalLead, ROLES, type Role } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { CheckField } from "~/ui/fields.tsx";

const DUTIES: Record<Role, string> = {
  planner: "Loads data, tries scenarios and submits plans.",
  administrator: "Signs, rejects and adopts plans.",
  viewer: "Sees what is advised and records what was done.",
  auditor: "Reads, exports and verifies the audit log.",
  owner: "Manages members, rules and API keys.",
};

function titleOf(role: Role): string {
  return role.charAt(0).toUpperCase() + role.slice(1);
}

export function describeRoles(roles: readonly Role[], hospitals?: readonly string[]): string {
  return roles.map((role) => (isHospitalLead([role], hospitals) ? "Hospital lead" : titleOf(role))).join(", ");
}

export function RoleFields({ roles, onChange }: { roles: Role[]; onChange(roles: Role[]): void }): ReactNode {
  return (
    <fieldset className="grid gap-2">
      <legend className="mb-2 font-medium">Roles</legend>
      {ROLES.map((role) => (
        <CheckField
          key={role}
          label={titleOf(role)}
          hint={DUTIES[role]}
          checked={roles.includes(role)}
          onChange={({ target }) => onChange(target.checked ? [...roles, role] : roles.filter((held) => held !== role))}
        />
      ))}
    </fieldset>
  );
}
