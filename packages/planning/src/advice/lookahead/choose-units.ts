// Local search over the order of a hospital's units, each order solved as a ladder.
import { total } from "@surgeplan/forecasting/math";
import type { UnitStatus } from "../schema.ts";
import type { UnitChoice } from "../unit-choices.ts";
import { bestStep, type Outset, type Step } from "./best-step.ts";
import { type BedProblem, Ladder } from "./ladder.ts";

/** Units that open and shut together: one, or a whole level. */
type Block = UnitChoice[];

export interface Chosen {
  /** The best order found of the units that the rules leave a choice about, and the best step on that ladder. */
  order: readonly UnitChoice[];
  step: Step;
  today: Map<UnitChoice, UnitStatus>;
}

interface Tried {
  blocks: Block[];
  ladder: Ladder;
  step: Step;
}

/** Units that are kept beyond what the worst future needs, as alternatives of another size. */
const SPARE_CHOICES = 2;

const isOpen = (block: Block): boolean => block.some(({ state, readyOn }) => state.status === "open" && readyOn === 0);
const readyOn = (block: Block): number => Math.max(...block.map((choice) => choice.readyOn));
const bedsOf = (block: Block): number => total(block.map(({ beds }) => Math.max(...beds)));

function costPerBed(block: Block, days: number): number {
  const costs = block.map(({ unit }) => unit.unitDayCost + unit.bedDayCost * unit.beds + unit.conversionCost / days);
  return total(costs) / Math.max(1e-9, bedsOf(block));
}

/** Open units, then those being prepared, then the rest; in each group the cheapest beds first. */
function meritOrder(blocks: Block[], days: number): Block[] {
  const group = (block: Block): number => {
    if (block.some(({ forced }) => forced[0] === "open")) return 0;
    if (isOpen(block)) return 1;
    return block.some(({ state }) => state.status === "preparing") ? 2 + readyOn(block) / (readyOn(block) + 1) : 3;
  };
  const ranked = blocks.map((block) => ({ block, group: group(block), cost: costPerBed(block, days) }));
  const dearer = (a: number, b: number): number => (Math.abs(a - b) > 1e-9 * a ? a - b : 0);
  return ranked.sort((a, b) => a.group - b.group || dearer(a.cost, b.cost)).map(({ block }) => block);
}

/** Leaves out the shut units that even the worst future has no use for, but none that is quicker than those kept. */
function withinReach(blocks: Block[], { forcedBeds, capacityOf }: BedProblem, mostNeeded: number): Block[] {
  let beds = Math.min(...forcedBeds);
  let spare = 0;
  let soonest = Number.POSITIVE_INFINITY;
  return blocks.filter((block) => {
    const wanted = block.some(({ state, forced }) => state.status !== "shut" || forced.includes("open"));
    const quicker = !wanted && readyOn(block) < soonest;
    if (!wanted && !quicker && capacityOf(beds) >= mostNeeded && ++spare > SPARE_CHOICES) return false;
    if (!wanted) soonest = Math.min(soonest, readyOn(block));
    if (readyOn(block) <= soonest) beds += total(block.map((choice) => Math.min(...choice.beds)));
    return true;
  });
}

function moved(blocks: Block[], block: Block, place: number): Block[] {
  return blocks.filter((other) => other !== block).toSpliced(place, 0, block);
}

/** The first few that differ in size, price or setup. */
function unalike(blocks: Block[], count: number): Block[] {
  const kinds = Map.groupBy(blocks, (block) => [bedsOf(block), readyOn(block), costPerBed(block, 1).toFixed(6)].join());
  return [...kinds.values()].slice(0, count).map((alike) => alike[0]!);
}

function searchOrders(problem: BedProblem, first: Tried, attempt: (blocks: Block[]) => Tried): Tried {
  const { unitsTried } = problem.tuning;
  let best = first;
  const consider = (blocks: Block[]): void => {
    if (blocks.every((block, k) => block === best.blocks[k])) return;
    const tried = attempt(blocks);
    if (tried.step.cost < best.step.cost - 1e-9 * Math.abs(tried.step.cost)) best = tried;
  };
  const open = first.blocks.findLastIndex(isOpen) + 1;
  const held = first.blocks.findLastIndex((block) => block.some(({ state }) => state.status !== "shut")) + 1;

  // Which unit to stand down first.
  for (const block of unalike(first.blocks.slice(0, open).reverse(), unitsTried)) {
    consider(moved(first.blocks, block, open - 1));
  }
  // Which to prepare next: a cheap one, or a quick one.
  const { blocks } = best;
  const shut = blocks.slice(held);
  const quick = shut.toSorted((a, b) => readyOn(a) - readyOn(b));
  for (const block of new Set([...unalike(shut, unitsTried), ...unalike(quick, 1)]))
    consider(moved(blocks, block, held));
  if (quick[0] && readyOn(quick[0]) < readyOn(quick.at(-1)!)) consider([...blocks.slice(0, held), ...quick]);
  // Whether a unit that is being prepared should give way to the next.
  if (held > open && held < blocks.length) consider(moved(best.blocks, best.blocks[held]!, open));
  if (held > open + 1) consider(moved(best.blocks, best.blocks[open + 1]!, open));
  // Whether the next unit should replace an open one.
  if (open > 0 && open < blocks.length) consider(moved(best.blocks, best.blocks[open]!, open - 1));
  return best;
}

function statusesToday({ ladder, step: { used, held } }: Tried): Map<UnitChoice, UnitStatus> {
  const today = new Map<UnitChoice, UnitStatus>();
  for (const [k, choice] of ladder.units.entries()) {
    const open = k < used && ladder.isReady(k, 0, held);
    // A unit that has to wait for something else need not be prepared yet.
    const due = choice.unit.setupDays > 0 && choice.readyOn <= choice.unit.setupDays && choice.state.status !== "open";
    today.set(choice, open ? "open" : k < held && due ? "preparing" : "shut");
  }
  return today;
}

/** If `ordered`, the units keep the order of the list. */
export function chooseUnits(
  problem: BedProblem,
  outset: Outset,
  choices: readonly UnitChoice[],
  ordered: boolean,
): Chosen {
  const free = choices.filter(({ forced }) => forced.includes(undefined));
  const attempt = (blocks: Block[]): Tried => {
    const ladder = new Ladder(problem, blocks.flat(), outset.news);
    return { blocks, ladder, step: bestStep(ladder, problem, outset) };
  };
  const search = (): Tried => {
    const together = (choice: UnitChoice): unknown => (problem.wholeLevels && choice.unit.level) || choice;
    const blocks = meritOrder([...Map.groupBy(free, together).values()], problem.days);
    return searchOrders(problem, attempt(withinReach(blocks, problem, outset.mostNeeded)), attempt);
  };
  const best = ordered ? attempt([free]) : search();
  return { order: best.ladder.units, step: best.step, today: statusesToday(best) };
}
