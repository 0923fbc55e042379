// Reads one file in a process of its own, so that the peak memory is that file's alone.
import { readFileSync } from "node:fs";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { BadInput } from "@surgeplan/domain";
import { readHistory } from "@surgeplan/formats";

const [path = "", mode] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const bytes = readFileSync(path);
const pauses = monitorEventLoopDelay({ resolution: 5 });
pauses.enable();
await setTimeout(20);

async function read(): Promise<string> {
  if (mode === "split") {
    const rows = bytes
      .toString()
      .trimEnd()
      .split("\n")
      .map((line) => line.split(","));
    return `${(rows.length - 1).toLocaleString("en")} rows`;
  }
  try {
    return `${(await readHistory({ name: "file", bytes })).counts.length.toLocaleString("en")} rows`;
  } catch (error) {
    if (error instanceof BadInput) return "refused";
    throw error;
  }
}

const start = performance.now();
const cpuBefore = process.cpuUsage();
const outcome = await read();
const { user, system } = process.cpuUsage(cpuBefore);
const seconds = (performance.now() - start) / 1000;
await setTimeout(20);
const peak = process.resourceUsage().maxRSS * 1024;
console.log(
  `${outcome} | ${seconds.toFixed(2)} | ${((user + system) / 1e6).toFixed(2)} | ${Math.round((peak - before) / 1e6)} | ${Math.round(pauses.max / 1e6)}`,
);
