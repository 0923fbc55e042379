import { createKey, listKeys, revokeKey } from "@surgeplan/services/feeds";
import { mutation, query, router } from "../procedures.ts";

export const keysRouter = router({
  list: query(listKeys),
  create: mutation(createKey),
  revoke: mutation(revokeKey),
});
