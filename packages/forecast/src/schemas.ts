// Settings and results only: importing this loads no model.
export * from "./stay/schema.ts";
