import type { Downloads } from "./download.ts";

export const dataDownloads: Downloads = {};
