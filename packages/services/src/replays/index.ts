export { getReplay, requestReplay } from "./replay.ts";
export type { ReplayResult } from "./replay-job.ts";
