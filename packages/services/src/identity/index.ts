export * from "./memberships.ts";
export * from "./sign-in.ts";
