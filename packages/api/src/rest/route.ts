import { isUtf8 } from "node:buffer";
import { BadInput, type Permission, parseInput } from "@surgeplan/domain";
import type { Actor } from "@surgeplan/services";
import { z } from "zod";
import { jsonText } from "./json-text.ts";

export const BASE_PATH = "/api/v1";

export const inGroup = z.strictObject({ groupId: z.uuid().describe("The patient group's id.") });

/** What the router and the OpenAPI description both work from, so that they cannot disagree. */
interface Contract<Parameters extends z.ZodObject, Reply extends z.ZodType> {
  id: string;
  method: "GET" | "POST";
  /** Parameters in braces. */
  path: string;
  /** Completes "called the API to …". */
  does: string;
  description: string;
  permission: Permission;
  /** Those of the path and of the query. */
  parameters: Parameters;
  body?: z.ZodType | "file";
  reply: Reply;
  /** The statuses that come with a `reply`. */
  statuses: Record<number, string>;
}

export interface Route extends Contract<z.ZodObject, z.ZodType> {
  respond(actor: Actor, parameters: Record<string, string>, request: Request): Promise<Answer<unknown>>;
}

interface Answer<Body> {
  body: Body;
  status?: number;
  headers?: Record<string, string>;
}

export function defineRoute<Parameters extends z.ZodObject, Reply extends z.ZodType>(
  contract: Contract<Parameters, Reply>,
  handle: (actor: Actor, parameters: z.output<Parameters>, request: Request) => Promise<Answer<z.input<Reply>>>,
): Route {
  return {
    ...contract,
    async respond(actor, parameters, request) {
      const answer = await handle(actor, parseInput(contract.parameters, parameters, "Not accepted"), request);
      // Parsing drops whatever the description does not promise.
      return { ...answer, body: contract.reply.parse(answer.body) };
    },
  };
}

export class TooLarge extends BadInput {
  constructor(limit: number) {
    super(`The request is over the limit of ${limit / 1e6} MB.`);
  }
}

/** Stops at the limit, whether or not the request said how long it is. */
export async function readBytes({ body, headers }: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if (Number(headers.get("content-length")) > limit) throw new TooLarge(limit);
  const reader = body?.getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    length += part.value.length;
    if (length > limit) throw new TooLarge(limit);
    parts.push(part.value);
  }
  return Buffer.concat(parts);
}

const MOST_JSON_BYTES = 2_000_000;

export async function readJson<Schema extends z.ZodType>(request: Request, schema: Schema): Promise<z.output<Schema>> {
  const bytes = await readBytes(request, MOST_JSON_BYTES);
  // Decoding anyway would garble a hospital's code, and so make a new hospital.
  if (!isUtf8(bytes)) throw new BadInput("The body: is not UTF-8");
  const text = new TextDecoder().decode(bytes);
  return parseInput(schema, parseInput(jsonText, text, "The body"), "Not accepted");
}
