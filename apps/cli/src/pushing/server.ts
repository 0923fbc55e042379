import { setTimeout } from "node:timers/promises";
import { BadInput, type DailyCount } from "@surgeplan/domain";
import { z } from "zod";

/** What a scheduler can tell apart. 2 is bad input, as for every command. */
export const EXIT = { refused: 3, unreachable: 4 } as const;

export class PushFailure extends Error {
  override readonly name: string = "PushFailure";
  readonly exitCode: number;

  constructor(exitCode: number, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}

const TIMEOUT_MS = 60_000;
const FIRST_WAIT_SECONDS = 1;
/** The server's rate limit never asks for longer. */
const LONGEST_WAIT_SECONDS = 60;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

const groupsSchema = z.object({ patientGroups: z.array(z.object({ id: z.uuid(), name: z.string() })) });
const savedSchema = z.object({
  dataVersion: z.int(),
  changed: z.boolean(),
  added: z.int(),
  corrected: z.int(),
  warnings: z.array(z.string()),
});
const refusalSchema = z.object({ error: z.object({ message: z.string() }) });

export type PatientGroup = z.output<typeof groupsSchema>["patientGroups"][number];
export type Saved = z.output<typeof savedSchema>;

/** Something that may be gone by the next try. */
interface Setback {
  cause: string;
  waitSeconds?: number;
}

export function countsBody(counts: DailyCount[]): string {
  return JSON.stringify({ counts });
}

/** A Surgeplan server's API. Every request here is safe to repeat, and so is tried again after a setback. */
export class Server {
  readonly #base: string;
  readonly #key: string;
  readonly #retries: number;

  constructor(address: string, key: string, retries: number) {
    const url = URL.parse(address);
    if (!url || !/^https?:$/.test(url.protocol) || url.username) {
      throw new BadInput("--server: expected an address such as https://surgeplan.example");
    }
    if (!/^[!-~]+$/.test(key)) throw new BadInput("The API key is empty, or has a space or a line break in it.");
    if (url.protocol === "http:" && !LOOPBACK.test(url.hostname)) {
      console.error("Warning: the address is not https, so the API key travels unencrypted");
    }
    this.#base = `${url.origin}${url.pathname.replace(/(\/api\/v1)?\/*$/, "")}/api/v1`;
    this.#key = key;
    this.#retries = retries;
  }

  async patientGroups(): Promise<PatientGroup[]> {
    return (await this.#call("/patient-groups", groupsSchema)).patientGroups;
  }

  pushCounts(groupId: string, counts: DailyCount[]): Promise<Saved> {
    return this.#call(`/patient-groups/${groupId}/counts`, savedSchema, countsBody(counts));
  }

  async #call<Reply>(path: string, schema: z.ZodType<Reply>, body?: string): Promise<Reply> {
    for (let tries = 0; ; tries++) {
      const outcome = await this.#try(path, body);
      if ("reply" in outcome) {
        const { data } = schema.safeParse(outcome.reply);
        if (data) return data;
        throw new PushFailure(EXIT.refused, `${this.#base} does not answer as Surgeplan does. Check the address.`);
      }
      const setback = `${this.#base} ${outcome.cause}`;
      if (tries >= this.#retries)
        throw new PushFailure(EXIT.unreachable, `${setback}. It is safe to push again later.`);
      const seconds = Math.min(LONGEST_WAIT_SECONDS, outcome.waitSeconds ?? FIRST_WAIT_SECONDS * 2 ** tries);
      console.error(`${setback}. Trying again in ${seconds} s.`);
      await setTimeout(1000 * seconds);
    }
  }

  async #try(path: string, body: string | undefined): Promise<{ reply: unknown } | Setback> {
    let response: Response;
    let text: string;
    try {
      response = await fetch(this.#base + path, {
        method: body ? "POST" : "GET",
        body,
        headers: { authorization: `Bearer ${this.#key}`, "content-type": "application/json" },
        // The counts go to the address that was given, or nowhere.
        redirect: "manual",
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      text = await response.text();
    } catch (error) {
      return { cause: `cannot be reached (${causeOf(error)})` };
    }
    const { ok, status, headers } = response;
    if (status >= 500 || status === 429 || status === 408) {
      const asked = Number.parseInt(headers.get("retry-after") ?? "", 10);
      return { cause: `answered ${status}`, waitSeconds: asked >= 0 ? asked : undefined };
    }
    const reply: unknown = await new Response(text).json().catch(() => undefined);
    if (ok) return { reply };
    const redirect = headers.has("location") ? `It redirects to ${headers.get("location")}.` : undefined;
    const why = refusalSchema.safeParse(reply).data?.error.message ?? redirect ?? "Check the address.";
    throw new PushFailure(EXIT.refused, `${this.#base} refused with ${status}. ${why}`);
  }
}

/** `fetch` says only that it failed, and keeps the reason one level down. */
function causeOf(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  if (!(cause instanceof Error)) return String(cause);
  return cause.message || ("code" in cause ? String(cause.code) : cause.name);
}
