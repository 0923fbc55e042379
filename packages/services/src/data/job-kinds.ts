import { importJob } from "./imports/import-job.ts";

export const DATA_JOB_KINDS = [importJob];
