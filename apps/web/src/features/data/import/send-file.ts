import type { AppRouter } from "@surgeplan/api";
import type { ImportKind, StayLengths } from "@surgeplan/services/data";
import type { TRPCClient } from "@trpc/client";

type Api = TRPCClient<AppRouter>;

/** Rejects with the cause if the job fails. */
export function jobEnded(api: Api, { jobId }: { jobId: string }): Promise<void> {
  return new Promise((resolve, reject) =>
    api.jobs.watch.subscribe(
      { jobId },
      { onData: ({ failure }) => failure && reject(new Error(failure)), onError: reject, onComplete: resolve },
    ),
  );
}

/** Returns the draft's id once the file has been read. Only for a file that is known to list no patients. */
export async function sendFile(
  api: Api,
  groupId: string,
  file: File,
  { kind, stayLengths }: { kind?: ImportKind; stayLengths?: StayLengths },
): Promise<string> {
  const form = new FormData();
  form.set("groupId", groupId);
  form.set("file", file);
  if (kind) form.set("kind", kind);
  if (stayLengths) form.set("stayLengths", JSON.stringify(stayLengths));
  const draft = await api.data.upload.mutate(form);
  await jobEnded(api, draft);
  return draft.draftId;
}
