// Reads one file in a process of its own, so that the peak memory is that file's alone.
import { createReadStream, statSync } from "node:fs";
import { BadInput } from "@surgeplan/domain";
import { readRecords } from "@surgeplan/formats";

const [path = "", mode] = process.argv.slice(2);

async function splitOnly(): Promise<string> {
  let fields = 0;
  for await (const chunk of createReadStream(path, "utf8")) {
    for (const line of String(chunk).split("\r")) fields += line.split("|").length;
  }
  return `${fields.toLocaleString("en")} fields`;
}

async function count(): Promise<string> {
  const file = { name: "file", size: statSync(path).size, read: (start: number) => createReadStream(path, { start }) };
  try {
    const { counts } = await readRecords([file], { timeZone: "Europe/Berlin" });
    return `${counts.reduce((sum, { admissions }) => sum + (admissions ?? 0), 0).toLocaleString("en")} admissions`;
  } catch (error) {
    if (error instanceof BadInput) return "refused";
    throw error;
  }
}

const start = performance.now();
const outcome = await (mode === "split" ? splitOnly() : count());
const seconds = (performance.now() - start) / 1000;
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
console.log(`${outcome} | ${seconds.toFixed(1)} | ${cpuSeconds.toFixed(1)} | ${Math.round((maxRSS * 1024) / 1e6)}`);
