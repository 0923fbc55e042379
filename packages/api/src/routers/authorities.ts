import {
  decideAuthority,
  discardAuthority,
  draftAuthority,
  draftWiderAuthority,
  endAuthority,
  getAuthority,
  hasAuthorityInForce,
  listAuthorities,
  previewAuthority,
  submitAuthority,
  suggestTerms,
  withdrawAuthority,
} from "@surgeplan/services/authorities";
import { mutation, query, router } from "../procedures.ts";

export const authoritiesRouter = router({
  list: query(listAuthorities),
  get: query(getAuthority),
  inForce: query(hasAuthorityInForce),
  suggest: query(suggestTerms),
  draft: mutation(draftAuthority),
  draftWider: mutation(draftWiderAuthority),
  preview: mutation(previewAuthority),
  discard: mutation(discardAuthority),
  submit: mutation(submitAuthority),
  withdraw: mutation(withdrawAuthority),
  decide: mutation(decideAuthority),
  end: mutation(endAuthority),
});
