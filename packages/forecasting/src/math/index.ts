export * from "./quantiles.ts";
export * from "./random.ts";
export * from "./series.ts";
