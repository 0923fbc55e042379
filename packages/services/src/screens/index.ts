export * from "./load-wall.ts";
export * from "./screens.ts";
