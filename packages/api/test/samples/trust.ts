export default async ({ runId }) => ({
  "audit.events": { roles: ["auditor", "owner"], input: {}, namesNothing: true },
  "proposals.get": { roles: "all", input: { runId } },
  "proposals.submit": { roles: ["planner"], input: { runId } },
  "proposals.withdraw": { roles: ["planner"], input: { runId } },
  "proposals.decide": { roles: ["administrator"], input: { runId, decision: "approved" } },
  "proposals.adopt": { roles: ["administrator"], input: { runId } },
});
