export {
  addSecondFactor,
  beginSecondFactor,
  changePassword,
  countRecoveryCodes,
  type Enrolment,
  removeSecondFactor,
} from "./account.ts";
export type { Client } from "./browser.ts";
export * from "./memberships.ts";
export * from "./recovery.ts";
export * from "./sign-in.ts";
export {
  endSignIn,
  findSignedInPerson,
  forgetExpired,
  type ListedSignIn,
  listSignIns,
  signInTicket,
  signOut,
} from "./sign-ins.ts";
