import { Refusal } from "@surgeplan/domain";
import { isDatabaseAway, type Platform } from "@surgeplan/services";
import { admitKey } from "@surgeplan/services/feeds";
import { HTTP_STATUS } from "../statuses.ts";
import { describeApi } from "./openapi.ts";
import { BASE_PATH, type Route, TooLarge } from "./route.ts";
import { ROUTES } from "./routes.ts";

const PRIVATE = { "cache-control": "no-store", "x-content-type-options": "nosniff" };

function refuse(status: number, code: string, message: string, headers: Record<string, string> = {}): Response {
  return Response.json({ error: { code, message } }, { status, headers: { ...PRIVATE, ...headers } });
}

function refusalResponse(refusal: Refusal, now: Date): Response {
  const { code, message } = refusal;
  if (refusal instanceof TooLarge) return refuse(413, "too-large", message);
  if (code === "signed-out") return refuse(401, "bad-key", message, { "www-authenticate": "Bearer" });
  if (code === "too-many-requests") return refuse(429, code, message, { "retry-after": `${60 - now.getUTCSeconds()}` });
  return refuse(HTTP_STATUS[code], code, message);
}

function matchPath({ path }: Route, pathname: string): RegExpExecArray | null {
  return new RegExp(`^${BASE_PATH}${path.replace(/\{(\w+)\}/g, "(?<$1>[^/]{1,64})")}$`).exec(pathname);
}

/** Keys only. A cookie counts for nothing here, so no other site can act through a signed-in browser. */
export async function handleRestRequest(request: Request, platform: Platform): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === `${BASE_PATH}/openapi.json` && request.method === "GET") return Response.json(describeApi());
  const here = ROUTES.filter((route) => matchPath(route, pathname));
  const route = here.find(({ method }) => method === request.method);
  if (here.length === 0) return refuse(404, "not-found", `There is no such address. See ${BASE_PATH}/openapi.json.`);
  if (!route) {
    const allow = here.map(({ method }) => method).join(", ");
    return refuse(405, "wrong-method", `This address takes ${allow}.`, { allow });
  }
  try {
    const { id, does: name, permission } = route;
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
    const actor = await admitKey(platform, secret, { id, name, permission, path: pathname });
    const parameters = { ...Object.fromEntries(searchParams), ...matchPath(route, pathname)?.groups };
    const { body, status, headers } = await route.respond(actor, parameters, request);
    return Response.json(body, { status, headers: { ...PRIVATE, ...headers } });
  } catch (error) {
    if (error instanceof Refusal) return refusalResponse(error, platform.now());
    if (isDatabaseAway(error)) return refuse(503, "unavailable", error.message, { "retry-after": "5" });
    platform.log.error({ err: error, path: route.path }, "Request failed");
    return refuse(500, "fault", "Something went wrong on our side. Try again.");
  }
}
