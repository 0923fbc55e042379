// bench forecast [accuracy] [risk] [speed] [MODEL...] [PLACE...]. With no model, accuracy is for the default only.
import { modelNameSchema } from "@surgeplan/forecasting";
import { accuracy } from "./forecast/accuracy.ts";
import { hasReference } from "./forecast/reference.ts";
import { risk } from "./forecast/risk.ts";
import { speed } from "./forecast/speed.ts";

const words = process.argv.slice(2);
const parts = ["accuracy", "risk", "speed"].filter((part) => words.includes(part));
const models = words.flatMap((word) => modelNameSchema.safeParse(word).data ?? []);
const places = words.filter((word) => ![...parts, ...models].includes(word));
const wanted = (part: string): boolean => parts.length === 0 || parts.includes(part);

if (hasReference("the forecast benchmarks")) {
  if (wanted("accuracy")) await accuracy(models.length > 0 ? models : ["pooled"], places);
  if (wanted("risk")) await risk();
  if (wanted("speed")) await speed();
}
