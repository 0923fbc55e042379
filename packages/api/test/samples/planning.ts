import { smallScenario } from "../../../services/test/installation.ts";

export default async ({ groupId, runId }) => ({
  "jobs.get": { roles: "all", input: { jobId: runId } },
  "jobs.watch": { roles: "all", input: { jobId: runId } },
  "jobs.stop": { roles: ["planner"], input: { jobId: runId } },
  "plans.list": { roles: "all", input: { groupId } },
  "plans.getRun": { roles: "all", input: { runId } },
  "plans.get": { roles: "all", input: { runId } },
  "plans.run": { roles: ["planner"], input: { groupId, name: "New", settings: smallScenario() } },
  "plans.rerun": { roles: ["planner"], input: { runId } },
});
