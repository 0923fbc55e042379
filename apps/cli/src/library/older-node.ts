// The command hands over to the Node 24 that is installed with it. A library has to run on its program's Node, so on an
// older one it adds the standard functions that are missing. All of core-js would also replace some that work.
import { createRequire } from "node:module";

const SINCE_NODE_20 = [
  "array/from-async",
  "iterator",
  "map/group-by",
  "object/group-by",
  "promise/try",
  "promise/with-resolvers",
  "regexp/escape",
  "set",
];

if (Number.parseInt(process.versions.node, 10) < 24) {
  const load = createRequire(import.meta.url);
  for (const feature of SINCE_NODE_20) load(`core-js/es/${feature}`);
}
