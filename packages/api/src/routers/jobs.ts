import { getJob, stopJob, watchJob } from "@surgeplan/services/jobs";
import { mutation, procedure, query, router, toApiError } from "../procedures.ts";

export const jobsRouter = router({
  get: query(getJob),
  stop: mutation(stopJob),
  watch: procedure
    .meta({ permission: getJob.permission })
    .input(getJob.input)
    .subscription(async function* ({ ctx, input, signal }) {
      try {
        yield* watchJob(ctx.actor, input.jobId, signal);
      } catch (error) {
        throw toApiError(error);
      }
    }),
});
