export const ROLES = ["planner", "administrator", "viewer", "auditor", "owner"] as const;
export type Role = (typeof ROLES)[number];

/** Who may do what. The server enforces this table; pages read it to hide what would be refused. */
export const PERMISSIONS = {
  "data.read": ROLES,
  "data.change": ["planner"],
  "count.enter": ["planner"],
  "plan.read": ROLES,
  "plan.run": ["planner"],
  "plan.submit": ["planner"],
  "plan.decide": ["administrator"],
  "plan.adopt": ["administrator"],
  "plan.comment": ["planner", "administrator", "viewer"],
  "action.record": ["viewer", "planner"],
  "audit.read": ["auditor", "owner"],
  "audit.export": ["auditor"],
  "system.manage": ["owner"],
} as const satisfies Record<string, readonly Role[]>;
export type Permission = keyof typeof PERMISSIONS;

/** A viewer who is limited to named hospitals. */
export function isHospitalLead(roles: readonly Role[], hospitals: readonly string[] = []): boolean {
  return hospitals.length > 0 && roles.includes("viewer");
}

/** `hospitals` are those that a member is limited to. With none, there is no limit. */
export function reportsFor(hospitals: readonly string[] | undefined, code: string): boolean {
  return !hospitals?.length || hospitals.includes(code);
}

export function may(roles: readonly Role[], permission: Permission, hospitals: readonly string[] = []): boolean {
  if (permission === "count.enter" && isHospitalLead(roles, hospitals)) return true;
  // Files, the grid and the list of units reach every hospital.
  if (permission === "data.change" && hospitals.length > 0) return false;
  return PERMISSIONS[permission].some((role) => roles.includes(role));
}

/** Someone must answer for these, so no API key has them, whatever its roles. */
export const FOR_PEOPLE_ONLY: readonly Permission[] = ["plan.submit", "plan.decide", "plan.adopt", "system.manage"];
