// Plans and settings in the hospital's words. Importing this loads no model and no solver.

export * from "./findings/in-words.ts";
export * from "./findings/proof.ts";
