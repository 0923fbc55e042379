import { readHistory, readUnitList } from "@surgeplan/formats";
import type { Task } from "./task.ts";

export const importTask: Task<"import"> = async ({ holds, file }) => {
  if (holds === "units") {
    const { units, warnings } = await readUnitList(file);
    return { units, warnings };
  }
  const { counts, warnings } = await readHistory(file);
  return { counts, warnings };
};
