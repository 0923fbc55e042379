export { changePassword } from "./account.ts";
export type { Client } from "./browser.ts";
export * from "./memberships.ts";
export * from "./recovery.ts";
export {
  addSecondFactor,
  beginSecondFactor,
  countRecoveryCodes,
  type Enrolment,
  removeSecondFactor,
} from "./second-factor.ts";
export * from "./sign-in.ts";
export {
  endSignIn,
  findSignedInPerson,
  findVisitor,
  forgetExpired,
  type ListedSignIn,
  listSignIns,
  signInTicket,
  signOut,
} from "./sign-ins.ts";
