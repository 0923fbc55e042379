export * from "./get-group-data.ts";
export * from "./hospitals.ts";
export * from "./import-file.ts";
export * from "./patient-groups.ts";
