import { router } from "../procedures.ts";

export const membersRouter = router({});
