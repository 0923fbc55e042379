import { exportAdvice, exportBundle, exportCheckpoint, exportCsv, exportFhir } from "@surgeplan/services/audit";
import type { Downloads } from "./download.ts";

export const auditDownloads: Downloads = {
  "audit-csv": exportCsv,
  "audit-fhir": exportFhir,
  "audit-bundle": exportBundle,
  "audit-checkpoint": exportCheckpoint,
  "advice.json": exportAdvice,
};
