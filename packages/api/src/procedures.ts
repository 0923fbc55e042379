import { type Permission, Refusal, type RefusalCode } from "@surgeplan/domain";
import { type Actor, isDatabaseAway, type Platform, type UseCase } from "@surgeplan/services";
import {
  initTRPC,
  type TRPC_ERROR_CODE_KEY,
  TRPCError,
  type TRPCMutationProcedure,
  type TRPCQueryProcedure,
} from "@trpc/server";
import { z } from "zod";

export interface Context {
  platform: Platform;
  /** Who is asking, in which health system. Refuses if nobody is. */
  actor(): Promise<Actor>;
}

interface Meta {
  permission: Permission;
}

const CODES: Record<RefusalCode, TRPC_ERROR_CODE_KEY> = {
  "bad-input": "BAD_REQUEST",
  "signed-out": "UNAUTHORIZED",
  forbidden: "FORBIDDEN",
  "not-found": "NOT_FOUND",
  conflict: "CONFLICT",
  "too-many-requests": "TOO_MANY_REQUESTS",
};

const trpc = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    isDev: false,
    // Proxies close a stream that is silent for a minute, as that of a waiting job would be.
    sse: { ping: { enabled: true, intervalMs: 15_000 } },
    // A fault's own message may hold SQL or paths. It goes to the log, not to the browser.
    errorFormatter: ({ shape, error }) =>
      error.code === "INTERNAL_SERVER_ERROR"
        ? { ...shape, message: "Something went wrong on our side. Try again." }
        : shape,
  });

export const { router } = trpc;

export function toApiError(error: unknown): unknown {
  if (isDatabaseAway(error))
    return new TRPCError({ code: "SERVICE_UNAVAILABLE", message: error.message, cause: error });
  return error instanceof Refusal ? new TRPCError({ code: CODES[error.code], message: error.message }) : error;
}

export const procedure = trpc.procedure.use(async ({ ctx, path, next }) => {
  const result = await next();
  if (result.ok) return result;
  if (result.error.cause instanceof Refusal || isDatabaseAway(result.error.cause)) throw toApiError(result.error.cause);
  if (result.error.code === "INTERNAL_SERVER_ERROR")
    ctx.platform.log.error({ err: result.error.cause, path }, "Request failed");
  return result;
});

interface Types<Schema extends z.ZodType, Output> {
  input: z.input<Schema>;
  output: Output;
  meta: Meta;
}

// The use case parses its own input, after it has checked the permission.
export function query<Schema extends z.ZodType, Output>(
  useCase: UseCase<Schema, Output>,
): TRPCQueryProcedure<Types<Schema, Output>> {
  return procedure
    .meta({ permission: useCase.permission })
    .input(z.any())
    .query(async ({ ctx, input }) => useCase(await ctx.actor(), input));
}

export function mutation<Schema extends z.ZodType, Output>(
  useCase: UseCase<Schema, Output>,
): TRPCMutationProcedure<Types<Schema, Output>> {
  return procedure
    .meta({ permission: useCase.permission })
    .input(z.any())
    .mutation(async ({ ctx, input }) => useCase(await ctx.actor(), input));
}
