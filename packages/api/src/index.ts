export * from "./context.ts";
export * from "./downloads/handle-download.ts";
export * from "./handle-request.ts";
export type { Context } from "./procedures.ts";
export { handleRestRequest } from "./rest/handle-rest-request.ts";
export * from "./router.ts";
