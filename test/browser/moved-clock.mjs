// Loaded before a server under test. `new Date()` then runs ahead by the milliseconds in a file that the test writes.
// `Date.now()` is left alone, so the queue's locks and the cookies keep real time.
import { readFileSync } from "node:fs";

const offset = () => Number(readFileSync(process.env.CLOCK_OFFSET_FILE, "utf8"));

globalThis.Date = new Proxy(Date, {
  construct: (Real, given, target) => Reflect.construct(Real, given.length ? given : [Real.now() + offset()], target),
});
