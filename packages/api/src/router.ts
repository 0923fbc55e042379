import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { router } from "./procedures.ts";
import { auditRouter } from "./routers/audit.ts";
import { dataRouter } from "./routers/data.ts";
import { forecastsRouter } from "./routers/forecasts.ts";
import { jobsRouter } from "./routers/jobs.ts";
import { keysRouter } from "./routers/keys.ts";
import { membersRouter } from "./routers/members.ts";
import { plansRouter } from "./routers/plans.ts";
import { proposalsRouter } from "./routers/proposals.ts";
import { todayRouter } from "./routers/today.ts";

export const appRouter = router({
  audit: auditRouter,
  data: dataRouter,
  forecasts: forecastsRouter,
  today: todayRouter,
  jobs: jobsRouter,
  keys: keysRouter,
  members: membersRouter,
  plans: plansRouter,
  proposals: proposalsRouter,
});

export type AppRouter = typeof appRouter;
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;
