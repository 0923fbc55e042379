export { type Outline, outlineSchema } from "./outline.ts";
export { type Restoration, restoreTables } from "./restore-tables.ts";
export { openSnapshot, type Snapshot } from "./snapshot.ts";
