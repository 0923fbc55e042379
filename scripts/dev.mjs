// The demo, with pages that reload and a worker that restarts as the source is edited.
process.env.SURGEPLAN_WATCH = "1";
process.argv.splice(1, Number.POSITIVE_INFINITY, "bin/surgeplan.mjs", "serve", "--demo");
await import("../bin/surgeplan.mjs");

export {};
