import type { Permission } from "@surgeplan/domain";
import type { Actor, Download } from "@surgeplan/services";

/** A use case whose input is an address's query, and whose result is a file. */
export interface DownloadUseCase {
  permission: Permission;
  (actor: Actor, query: never): Promise<Download>;
}

export type Downloads = Record<string, DownloadUseCase>;
