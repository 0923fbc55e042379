import { getRules, setApprovalRule, setSignInRules } from "@surgeplan/services/health-systems";
import {
  cancelInvitation,
  changeMember,
  countSigners,
  inviteMember,
  listMembers,
  removeMember,
} from "@surgeplan/services/members";
import { removeProvider, setProvider } from "@surgeplan/services/single-sign-on";
import { mutation, query, router } from "../procedures.ts";

export const membersRouter = router({
  list: query(listMembers),
  signers: query(countSigners),
  invite: mutation(inviteMember),
  cancelInvitation: mutation(cancelInvitation),
  change: mutation(changeMember),
  remove: mutation(removeMember),
  rules: query(getRules),
  setApprovalRule: mutation(setApprovalRule),
  setSignInRules: mutation(setSignInRules),
  setProvider: mutation(setProvider),
  removeProvider: mutation(removeProvider),
});
