import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";

const routesSchema = z.array(z.object({ page: z.string(), regex: z.string().transform((text) => new RegExp(text)) }));
const manifestSchema = z.object({ staticRoutes: routesSchema, dynamicRoutes: routesSchema });

/** Names requests by the pattern that they match, so that no token is logged and no stranger can make up a metric. */
export class RouteNames {
  readonly #routes: z.output<typeof routesSchema> = [];
  readonly #procedures = new Set<string>();

  /** In watch mode there may be no build, and then every request is "other". */
  constructor(appFolder: string) {
    const path = join(appFolder, ".next", "routes-manifest.json");
    if (!existsSync(path)) return;
    const { staticRoutes, dynamicRoutes } = manifestSchema.parse(JSON.parse(readFileSync(path, "utf8")));
    this.#routes = [...staticRoutes, ...dynamicRoutes];
  }

  nameOf(url: string, status: number): string {
    const [path = ""] = url.split("?");
    if (path.startsWith("/_next/")) return "/_next";
    const route = this.#routes.find(({ regex }) => regex.test(path))?.page ?? "other";
    if (!route.endsWith("[procedure]")) return route;
    // A name is known to be real once it has succeeded.
    const procedure = path.slice(path.lastIndexOf("/") + 1);
    if (status === 200 && /^\w+\.\w+$/.test(procedure)) this.#procedures.add(procedure);
    return this.#procedures.has(procedure) ? route.replace("[procedure]", procedure) : route;
  }
}
