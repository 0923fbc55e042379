import { router } from "../procedures.ts";

export const keysRouter = router({});
