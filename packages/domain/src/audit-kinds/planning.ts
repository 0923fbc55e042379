export const PLANNING_KINDS = {
  "job.requested": { object: "job", says: "started" },
  "job.stopped": { object: "job", says: "asked to stop" },
  "job.finished": { object: "job", says: "got the result of" },
  "job.failed": { object: "job", says: "got no result from" },
  "plan.requested": { object: "plan", says: "asked for the plan" },
  "plan.solved": { object: "plan", says: "got the solved plan" },
  "plan.exported": { object: "plan", says: "downloaded a file of" },
  "plan.outrun": { object: "plan", says: "reported a census outside the band of" },
  "action.recorded": { object: "plan", says: "recorded what was done under" },
  "routine.changed": { object: "patient-group", says: "changed what new data sets off in" },
} as const;
