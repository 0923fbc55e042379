import { Refusal } from "@surgeplan/domain";
import { type Download, isDatabaseAway } from "@surgeplan/services";
import { create as attachment } from "content-disposition";
import type { Context } from "../procedures.ts";
import { HTTP_STATUS } from "../statuses.ts";
import { auditDownloads } from "./audit.ts";
import { dataDownloads } from "./data.ts";
import type { DownloadUseCase } from "./download.ts";
import { plansDownloads } from "./plans.ts";

export const DOWNLOADS: ReadonlyMap<string, DownloadUseCase> = new Map(
  Object.entries({ ...auditDownloads, ...dataDownloads, ...plansDownloads }),
);

const PRIVATE = { "cache-control": "no-store", "x-content-type-options": "nosniff" };

function toBody(body: Download["body"]): string | Blob | ReadableStream<Uint8Array> {
  if (typeof body === "string") return body;
  if (body instanceof Uint8Array) return new Blob([new Uint8Array(body)]);
  const parts = body[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(stream) {
      const { done, value } = await parts.next();
      if (done) stream.close();
      else stream.enqueue(new TextEncoder().encode(value));
    },
    cancel: async () => void (await parts.return?.()),
  });
}

export async function handleDownload(request: Request, name: string, context: Context): Promise<Response> {
  try {
    const actor = await context.actor();
    const useCase = DOWNLOADS.get(name);
    if (!useCase) throw new Refusal("not-found", "There is no such file.");
    // Each use case parses its own input.
    const file = await useCase(actor, Object.fromEntries(new URL(request.url).searchParams) as never);
    const disposition = attachment(file.name.replace(/[/\\]/g, "-"));
    return new Response(toBody(file.body), {
      headers: { ...PRIVATE, "content-type": file.type, "content-disposition": disposition },
    });
  } catch (error) {
    if (isDatabaseAway(error)) return new Response(error.message, { status: 503, headers: PRIVATE });
    if (!(error instanceof Refusal)) throw error;
    return new Response(error.message, { status: HTTP_STATUS[error.code], headers: PRIVATE });
  }
}
