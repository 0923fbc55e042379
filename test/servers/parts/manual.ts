import { readFileSync } from "node:fs";

const MANUAL = readFileSync(new URL("../../../docs/deployment.md", import.meta.url), "utf8");

/** The example in docs/deployment.md that holds `words`, with a reader's own hosts, files and passwords put in. */
export function example(words, ours = {}) {
  const text = [...MANUAL.matchAll(/^```\w+\n(.*?)^```/gms)]
    .map(([, block]) => block)
    .find((block) => block.includes(words));
  if (!text) throw new Error(`No example in the manual holds "${words}"`);
  return Object.entries(ours).reduce((filled, [theirs, own]) => filled.replaceAll(theirs, own), text);
}

/** Every name in the first column of the table of settings. */
export const DOCUMENTED_SETTINGS = [...MANUAL.split("## Settings")[1].matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
  cell.match(/[A-Z_]+/g),
);
