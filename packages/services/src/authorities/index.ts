export * from "./draft-authority.ts";
export {
  type Authority,
  type AuthorityRecord,
  getAuthority,
  hasAuthorityInForce,
  type ListedAuthority,
  listAuthorities,
} from "./get-authority.ts";
export type { Preview } from "./preview-job.ts";
export * from "./sign-authority.ts";
export { discardAuthority, submitAuthority, withdrawAuthority } from "./submit-authority.ts";
export * from "./suggest-terms.ts";
export type { Terms } from "./terms.ts";
