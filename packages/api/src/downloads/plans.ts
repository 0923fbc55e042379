import {
  exportBrief,
  exportPlanFile,
  exportPlanPdf,
  exportPlanWorkbook,
  exportProblemFile,
} from "@surgeplan/services/exports";
import type { Downloads } from "./download.ts";

export const plansDownloads: Downloads = {
  "brief.pdf": exportBrief,
  "plan.pdf": exportPlanPdf,
  "plan.xlsx": exportPlanWorkbook,
  "plan.json": exportPlanFile,
  "problem.json": exportProblemFile,
};
