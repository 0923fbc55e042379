export { DEMO_ACCOUNTS } from "./accounts.ts";
export * from "./installation.ts";
export * from "./prepare-demo.ts";
