// The demo, with pages that reload as they are edited.
process.env.SURGEPLAN_WATCH = "1";
process.argv.splice(1, Number.POSITIVE_INFINITY, "bin/surgeplan.mjs", "serve", "--demo");
await import("../bin/surgeplan.mjs");

export {};
