import { once } from "node:events";
import type { Server, ServerResponse } from "node:http";

/** Less than the ten seconds that the launcher and Docker wait before they kill. */
const GRACE_MS = 8_000;

/** Returns a function that closes the server once the requests under way are answered. */
export function drainable(server: Server): () => Promise<void> {
  // Progress streams would stay open for as long as their jobs run. Browsers reconnect them by themselves.
  const streams = new Set<ServerResponse>();
  server.on("request", (request, response) => {
    if (request.headers.accept === "text/event-stream") streams.add(response);
    response.once("close", () => {
      streams.delete(response);
      if (!server.listening) server.closeIdleConnections();
    });
  });
  return async () => {
    const closed = once(server.close(), "close");
    for (const stream of streams) stream.destroy();
    setTimeout(() => server.closeAllConnections(), GRACE_MS).unref();
    await closed;
  };
}
