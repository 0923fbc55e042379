export const TRUST_KINDS = {
  "health-system.created": { object: "health-system", says: "created the health system" },
  "member.added": { object: "person", says: "added the member" },
  "person.signed-in": { object: "person", says: "signed in as" },
  "person.signed-out": { object: "person", says: "signed out as" },
  "access.refused": { object: "permission", says: "was refused the permission" },
  "plan.submitted": { object: "plan", says: "submitted" },
  "plan.approved": { object: "plan", says: "approved" },
  "plan.rejected": { object: "plan", says: "rejected" },
  "plan.withdrawn": { object: "plan", says: "withdrew" },
  "plan.adopted": { object: "plan", says: "adopted" },
  "plan.superseded": { object: "plan", says: "superseded" },
} as const;
