// The morning advice: `npm run bench advice [speed | surges | chances | tuning]`. See docs/advice.md for what each measures.
import { hasReference } from "./forecast/reference.ts";

const [chosen, ...args] = process.argv.slice(2);
const wanted = (name: string): boolean => (chosen ? chosen === name : name !== "tuning");

if (wanted("speed")) await (await import("./advice/speed.ts")).measureSpeed();
if (wanted("surges") && hasReference("the scored surges")) await (await import("./advice/surges.ts")).scoreSurges(args);
if (wanted("chances") && hasReference("the stated chances"))
  await (await import("./advice/chances.ts")).scoreChances(args);
if (wanted("tuning") && hasReference("the tuning surges")) await (await import("./advice/tuning.ts")).tryTuning(args);
