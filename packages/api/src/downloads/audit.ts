import type { Downloads } from "./download.ts";

export const auditDownloads: Downloads = {};
