import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:net";

const LOOPBACK = "127.0.0.1";
/** Below those that Linux, macOS and Windows hand out by themselves, to outgoing connections and to `listen(0)`. */
const PORTS = { first: 20_000, beyond: 32_000 };
const TRIES = 100;

/** Holds the UDP port of the same number, which no two processes can, and which is let go however this one ends. */
async function claim(port: number): Promise<void> {
  const token = createSocket("udp4").unref();
  try {
    await once(token.bind(port, LOOPBACK), "listening");
    const probe = createServer().listen(port, LOOPBACK);
    await once(probe, "listening");
    await once(probe.close(), "close");
  } catch (error) {
    token.close();
    throw error;
  }
}

/** A port on loopback that stays free until its server starts, and between restarts, for as long as this process lives. */
export async function freePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = randomInt(PORTS.first, PORTS.beyond);
    try {
      await claim(port);
      return port;
    } catch (error) {
      if (attempt === TRIES) throw error;
    }
  }
}
