import type { Downloads } from "./download.ts";

export const plansDownloads: Downloads = {};
