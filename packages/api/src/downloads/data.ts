import { downloadCounts, downloadSource, downloadTemplate, downloadUnits } from "@surgeplan/services/data";
import type { Downloads } from "./download.ts";

export const dataDownloads: Downloads = {
  counts: downloadCounts,
  units: downloadUnits,
  "source-file": downloadSource,
  template: downloadTemplate,
};
