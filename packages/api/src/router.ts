import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { router } from "./procedures.ts";
import { alertsRouter } from "./routers/alerts.ts";
import { auditRouter } from "./routers/audit.ts";
import { authoritiesRouter } from "./routers/authorities.ts";
import { dataRouter } from "./routers/data.ts";
import { forecastsRouter } from "./routers/forecasts.ts";
import { jobsRouter } from "./routers/jobs.ts";
import { keysRouter } from "./routers/keys.ts";
import { membersRouter } from "./routers/members.ts";
import { morningsRouter } from "./routers/mornings.ts";
import { plansRouter } from "./routers/plans.ts";
import { proposalsRouter } from "./routers/proposals.ts";
import { screensRouter } from "./routers/screens.ts";
import { todayRouter } from "./routers/today.ts";

export const appRouter = router({
  alerts: alertsRouter,
  audit: auditRouter,
  authorities: authoritiesRouter,
  data: dataRouter,
  forecasts: forecastsRouter,
  today: todayRouter,
  jobs: jobsRouter,
  keys: keysRouter,
  members: membersRouter,
  mornings: morningsRouter,
  plans: plansRouter,
  proposals: proposalsRouter,
  screens: screensRouter,
});

export type AppRouter = typeof appRouter;
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;
