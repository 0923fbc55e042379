import { importJob } from "./import-file.ts";

export const DATA_JOB_KINDS = [importJob];
