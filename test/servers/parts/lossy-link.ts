import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A proxy on loopback that can drop every packet, as a cut cable or a failover does. */
export async function startLossyLink(machine, toPort) {
  const pairs = new Set();
  let dropping = false;

  const server = createServer({ allowHalfOpen: true }, (near) => {
    const pair = { near, far: dropping ? undefined : connect(toPort, "127.0.0.1"), cut: dropping };
    pairs.add(pair);
    near.on("close", () => pairs.delete(pair));
    for (const [from, to] of [
      [near, pair.far],
      [pair.far, near],
    ]) {
      from?.setNoDelay().on("error", () => {});
      from?.on("data", (bytes) => pair.cut || to.write(bytes));
      from?.on("end", () => pair.cut || to.end());
      from?.on("close", () => pair.cut || to.destroySoon());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  function hangUp() {
    for (const { near, far } of pairs) for (const socket of [near, far]) socket?.destroy();
  }
  machine.defer(() => {
    hangUp();
    server.close();
  });

  return {
    port: server.address().port,
    /** Unlike `pg_terminate_backend`, this also ends a connection that is still being made. */
    hangUp,
    /** The server forgets its clients. They are never told, even once it is back. */
    fallSilent() {
      dropping = true;
      for (const pair of pairs) {
        pair.cut = true;
        pair.far?.destroy();
      }
    },
    comeBack() {
      dropping = false;
    },
  };
}
