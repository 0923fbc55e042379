import { AsyncLocalStorage } from "node:async_hooks";
import { type DestinationStream, type LevelWithSilent, type Logger, pino } from "pino";

type Fields = Record<string, string>;

const current = new AsyncLocalStorage<Fields>();

/** Every line that is logged on behalf of `work` carries these fields, however deep it is written. */
export function withLogFields<Result>(fields: Fields, work: () => Result): Result {
  return current.run(fields, work);
}

/** Libraries hang their inputs on errors, passwords among them, so only these parts are kept. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack } = error;
  // Node tries each address of a host, and then fails with no message of its own.
  const cause = error instanceof AggregateError ? error.errors[0] : error.cause;
  const code = "code" in error ? String(error.code) : undefined;
  // Next.js shows this on its error page, for the person to quote.
  const digest = "digest" in error ? String(error.digest) : undefined;
  return {
    type: name,
    code,
    digest,
    message,
    stack,
    cause: cause && depth < 3 ? describeError(cause, depth + 1) : undefined,
  };
}

function withoutPasswords(line: string): string {
  return line.replace(/(:\/\/[^\s"\\/:@]*:)[^\s"\\/]+@/g, "$1…@");
}

/** JSON lines. */
export function openLog(level: LevelWithSilent, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ ...current.getStore() }),
      serializers: { err: (error: unknown) => describeError(error) },
      hooks: { streamWrite: withoutPasswords },
    },
    destination,
  );
}
