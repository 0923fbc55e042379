import { ROLES, type Role } from "@surgeplan/domain";

export interface DemoAccount {
  email: string;
  name: string;
  roles: Role[];
  system: string;
}

export const DEMO = { slug: "demo", name: "Demo Health System", timeZone: "UTC", synthetic: true };
export const SECOND_DEMO = { slug: "second", name: "Second Health System", timeZone: "UTC", synthetic: true };

function account(system: typeof DEMO, role: Role): DemoAccount {
  return {
    email: `${role}@${system.slug}.test`,
    name: `${system.name.split(" ")[0]} ${role}`,
    roles: [role],
    system: system.name,
  };
}

export const DEMO_ACCOUNTS: DemoAccount[] = [
  ...ROLES.map((role) => account(DEMO, role)),
  { ...account(SECOND_DEMO, "planner"), roles: ["planner", "owner"] },
];
