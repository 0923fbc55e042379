import type { Highs } from "highs";
import { formulateCost, formulateShortage } from "../milp/formulate.ts";
import { runHighs } from "../milp/run-highs.ts";
import { everythingOpen } from "../model/evaluate.ts";
import type { Budget } from "../search/budget.ts";
import type { Desk } from "./desk.ts";

const LARGEST_MILP = 3000;

export function prove(desk: Desk, highs: Highs, budget: Budget): void {
  if (desk.instance.load.length > LARGEST_MILP) return;
  if (!desk.board.hasLeastShortage) proveShortage(desk, highs, budget.part(0.4));
  const { best } = desk.board;
  const { programme, read } = formulateCost(desk.instance, best.solution, { shortage: best.shortage });
  const { bound } = runHighs(highs, programme, budget, {
    onBound: (cost) => desk.report({ kind: "bound", cost }),
    onSolution: (values) => desk.offer(read(values)),
    shouldStop: () => desk.board.isOptimal,
  });
  desk.report({ kind: "bound", cost: bound });
}

function proveShortage(desk: Desk, highs: Highs, budget: Budget): void {
  const start = everythingOpen(desk.instance, desk.board.best.solution.transfers);
  const { programme, read } = formulateShortage(desk.instance, start);
  const { bound } = runHighs(highs, programme, budget, {
    options: { mip_rel_gap: 0 },
    onSolution: (values) => desk.offer(read(values)),
    shouldStop: () => desk.board.hasLeastShortage,
  });
  desk.report({ kind: "shortageBound", shortage: bound });
}
