import { ROLES, type Role } from "@surgeplan/domain";

export interface DemoAccount {
  email: string;
  name: string;
  roles: Role[];
  hospitals: string[];
  system: string;
}

export const DEMO = { slug: "demo", name: "Demo Health System", timeZone: "UTC", synthetic: true };
export const SECOND_DEMO = { slug: "second", name: "Second Health System", timeZone: "UTC", synthetic: true };

/** The demo's viewer is this hospital's lead. */
export const LED_HOSPITAL = "H1";

function account(system: typeof DEMO, role: Role): DemoAccount {
  return {
    email: `${role}@${system.slug}.test`,
    name: `${system.name.split(" ")[0]} ${role}`,
    roles: [role],
    hospitals: role === "viewer" ? [LED_HOSPITAL] : [],
    system: system.name,
  };
}

export const DEMO_ACCOUNTS: DemoAccount[] = [
  ...ROLES.map((role) => account(DEMO, role)),
  { ...account(SECOND_DEMO, "planner"), roles: ["planner", "owner"] },
];
