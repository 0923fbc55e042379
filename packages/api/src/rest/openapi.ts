import { may } from "@surgeplan/domain";
import { REQUESTS_A_MINUTE } from "@surgeplan/services/feeds";
import { z } from "zod";
import { BASE_PATH, type Route } from "./route.ts";
import { ROUTES } from "./routes.ts";

const errorSchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

const REFUSALS = {
  400: "The request is wrong. The message names the field and the cause.",
  401: "The key is missing, unknown or revoked.",
  403: "The key's role does not allow this.",
  404: "There is no such thing in the key's health system.",
  409: "It does not follow from what is on record.",
  413: "The body is over the limit.",
  429: `The key has made ${REQUESTS_A_MINUTE} requests this minute, or too many files are waiting. See Retry-After.`,
};

/** Always as input, which leaves a reply's objects open: a client must accept fields that are added later. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

function asJson(schema: z.ZodType): object {
  return { "application/json": { schema: jsonSchema(schema) } };
}

function describeParameters({ parameters, path }: Route): object[] {
  const { properties = {}, required = [] } = jsonSchema(parameters);
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: path.includes(`{${name}}`) ? "path" : "query",
    required: required.includes(name),
    schema,
  }));
}

function describeRoute(route: Route): object {
  const { id, does, description, permission, body, reply, statuses } = route;
  const content = body === "file" ? { "application/octet-stream": {} } : body && asJson(body);
  return {
    operationId: id,
    summary: does.charAt(0).toUpperCase() + does.slice(1),
    description: `${description} ${may(["viewer"], permission) ? "Any key may call this." : "Needs a planner key."}`,
    parameters: describeParameters(route),
    requestBody: content && { required: true, content },
    responses: Object.fromEntries([
      ...Object.entries(statuses).map(([status, meaning]) => [
        status,
        { description: meaning, content: asJson(reply) },
      ]),
      ...Object.keys(REFUSALS).map((status) => [status, { $ref: `#/components/responses/Refused${status}` }]),
    ]),
  };
}

export function describeApi(): object {
  const paths = [...Map.groupBy(ROUTES, ({ path }) => path)].map(([path, routes]) => [
    path,
    Object.fromEntries(routes.map((route) => [route.method.toLowerCase(), describeRoute(route)])),
  ]);
  const responses = Object.entries(REFUSALS).map(([status, description]) => [
    `Refused${status}`,
    { description, content: asJson(errorSchema) },
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: "Surgeplan",
      version: "1",
      description: "Push daily counts, fetch the advice or the adopted plan, and report what was done.",
    },
    servers: [{ url: BASE_PATH }],
    security: [{ key: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", description: "An owner makes keys under Settings." } },
      responses: Object.fromEntries(responses),
    },
  };
}
