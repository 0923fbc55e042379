// Plans and settings in the hospital's words. Importing this loads no model and no solver.

export * from "./findings/in-words.ts";
export * from "./findings/proof.ts";
export * from "./scenario/describe-settings.ts";
export * from "./scenario/rule-fields.ts";
