import { addScreen, listScreens, revokeScreen } from "@surgeplan/services/screens";
import { mutation, query, router } from "../procedures.ts";

export const screensRouter = router({
  list: query(listScreens),
  add: mutation(addScreen),
  revoke: mutation(revokeScreen),
});
