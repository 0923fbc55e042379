import type { IncomingMessage, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

/** A third of the default's work, for a page a sixth larger. */
const OPTIONS = { level: 2, chunkSize: 65_536 };
const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i;

/**
 * Holds a response until it ends, then compresses and sends it at once. Next.js would compress and flush it piece by
 * piece, which helps only a page that streams, and none does.
 */
export function gzipWhole(request: IncomingMessage, response: ServerResponse): void {
  if (!TAKES_GZIP.test(request.headers["accept-encoding"] ?? "")) return;
  const [writeHead, end] = [response.writeHead, response.end.bind(response)];
  const pieces: Uint8Array[] = [];
  let ended = false;

  function hold(piece?: unknown): boolean {
    if (typeof piece === "string") pieces.push(Buffer.from(piece));
    else if (piece instanceof Uint8Array) pieces.push(piece);
    return true;
  }

  // Next.js leaves alone what is encoded already.
  response.setHeader("content-encoding", "gzip");
  Object.assign(response, {
    write: hold,
    flushHeaders(): void {},
    writeHead(...args: unknown[]): ServerResponse {
      response.removeHeader("content-length");
      response.appendHeader("vary", "Accept-Encoding");
      return Reflect.apply(writeHead, response, args);
    },
    end(last?: unknown): ServerResponse {
      if (ended) return response;
      ended = true;
      hold(last);
      // On the thread pool, a page that is ready would wait for a core, and then behind the drawing of others.
      return end(gzipSync(Buffer.concat(pieces), OPTIONS));
    },
  });
}
