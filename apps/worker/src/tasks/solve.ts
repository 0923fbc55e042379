import { planScenario } from "@surgeplan/planning";
import type { Progress } from "@surgeplan/services/jobs";
import type { Task } from "./task.ts";

const REPORT_EVERY_MS = 500;

export const solveTask: Task<"solve"> = async (request, { signal, threads, report }) => {
  const { work, seconds } = request.settings;
  let best: Progress["best"];
  let searchBegan: number | undefined;
  const reportSearch = (): void => {
    if (searchBegan === undefined) return;
    const fraction = work ? undefined : Math.min(1, (performance.now() - searchBegan) / 1000 / seconds);
    report({ stage: "Looking for a better plan", fraction, best });
  };
  // The solver speaks only when it has news, but the progress bar follows the clock.
  const ticking = setInterval(reportSearch, REPORT_EVERY_MS);
  try {
    return await planScenario(request, {
      signal,
      threads,
      onPlan({ status, usable, transfers, atStart, transferLimit, ...figures }) {
        best = figures;
        if (searchBegan !== undefined) return;
        searchBegan = performance.now();
        reportSearch();
      },
      onProgress({ step, done }) {
        searchBegan = undefined;
        report({ stage: step, fraction: done, best });
      },
    });
  } finally {
    clearInterval(ticking);
  }
};
