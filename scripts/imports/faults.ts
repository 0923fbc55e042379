import type { ImportGraph } from "./import-graph.ts";
import { MAY_IMPORT } from "./layers.ts";

export function importFaults(graph: ImportGraph): string[] {
  return [...againstLayers(graph), ...cycles(graph)];
}

function ownerOf(file: string): string {
  const [, owner = ""] = file.split("/");
  return owner;
}

function* againstLayers(graph: ImportGraph): Generator<string> {
  for (const [file, imports] of graph) {
    const owner = ownerOf(file);
    const allowed = [owner, ...(MAY_IMPORT[owner] ?? [])];
    for (const imported of new Set(imports)) {
      if (!allowed.includes(ownerOf(imported)))
        yield `${owner} may not import ${ownerOf(imported)}: ${file} → ${imported}`;
    }
  }
}

/** By depth-first search: one for each import that leads back to a file on the way to it. */
function* cycles(graph: ImportGraph): Generator<string> {
  const seen = new Set<string>();
  function* visit(file: string, trail: string[]): Generator<string> {
    if (trail.includes(file)) yield `A cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`;
    if (seen.has(file)) return;
    seen.add(file);
    for (const imported of new Set(graph.get(file))) yield* visit(imported, [...trail, file]);
  }
  for (const file of graph.keys()) yield* visit(file, []);
}
