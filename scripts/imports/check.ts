// Part of `npm run lint`. Fails on an import cycle, even one of types alone, and on an import against layers.ts.
import { resolve } from "node:path";
import { importFaults } from "./faults.ts";
import { readImportGraph } from "./import-graph.ts";

const graph = readImportGraph(process.argv[2] ?? resolve(import.meta.dirname, "../.."));
const faults = importFaults(graph);
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${graph.size} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
