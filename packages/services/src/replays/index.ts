export { getReplay, type ReplayResult, requestReplay } from "./replay.ts";
