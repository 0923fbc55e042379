// As `@surgeplan/solver/threads`, so that a command can start threads before it loads anything else.
import { ThreadPool } from "./run/thread-pool.ts";

export const solverThreads = new ThreadPool(new URL("./run/worker.ts", import.meta.url));
