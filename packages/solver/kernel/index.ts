// The engine's inner loops, in AssemblyScript. `src/search/kernel.ts` calls these, and sees each object as its address.
import { Guide } from "./guide";
import { Bytes, Floats, Hospital, Instance, Ints, Network, Patients, Solution, Unit } from "./instance";
import { MetropolisChain } from "./metropolis-chain";
import { seedWith } from "./random";
import { Relaxation } from "./relaxation";
import { ShortageChain } from "./shortage-chain";
import { TransferSubproblem } from "./transfer-subproblem";
import { UnitPath } from "./unit-path";

export { prune } from "./prune";

/** Frees every object. Nothing else does, so the inner loops make none. */
export function reset(seed: u32): void {
  heap.reset();
  seedWith(seed);
}

export function newArray(bytes: i32): Bytes {
  return new StaticArray<u8>(bytes);
}

export function newHospital(stay: Floats, freeBeds: Floats, displacementCost: f64): Hospital {
  return new Hospital(stay, freeBeds, displacementCost);
}

export function newUnit(
  hospital: i32,
  isSurge: bool,
  openAtStart: bool,
  setupDays: i32,
  teardownDays: i32,
  minOpenDays: i32,
  minShutDays: i32,
  beds: Floats,
  rule: Bytes,
  usableCost: Floats,
  reservedCost: Floats,
  conversionCost: Floats,
  needs: Ints,
  neededBy: Ints,
): Unit {
  return new Unit(
    hospital,
    isSurge,
    openAtStart,
    setupDays,
    teardownDays,
    minOpenDays,
    minShutDays,
    beds,
    rule,
    usableCost,
    reservedCost,
    conversionCost,
    needs,
    neededBy,
  );
}

export function newPatients(routeDays: Ints, counts: Ints): Patients {
  return new Patients(routeDays, counts);
}

export function newNetwork(
  budget: i32,
  sendLimit: Ints,
  receives: Bytes,
  routeCost: Floats,
  routeLimit: Ints,
  fixed: Patients,
  adopted: Patients,
  adoptedDays: i32,
  changeCost: f64,
): Network {
  return new Network(budget, sendLimit, receives, routeCost, routeLimit, fixed, adopted, adoptedDays, changeCost);
}

export function newInstance(
  days: i32,
  maxOccupancy: f64,
  hospitals: StaticArray<Hospital>,
  units: StaticArray<Unit>,
  network: Network,
  load: Floats,
  mostBeds: Floats,
  fairLoad: Floats,
  unevenLoadCost: f64,
): Instance {
  return new Instance(days, maxOccupancy, hospitals, units, network, load, mostBeds, fairLoad, unevenLoadCost);
}

export function newSolution(usable: Bytes, transfers: Ints): Solution {
  return new Solution(usable, transfers.slice());
}

export function usableOf(solution: Solution): Bytes {
  return solution.usable;
}

export function transfersOf(solution: Solution): Ints {
  return StaticArray.fromArray(solution.transfers);
}

export function bytesIn(array: Bytes): i32 {
  return array.length;
}

export function newChain(
  instance: Instance,
  start: Solution,
  overwhelmed: bool,
  transferShare: f64,
  edgeShare: f64,
  firstPrice: f64,
  surcharge: f64,
  mustSave: f64,
): MetropolisChain {
  const chain = new MetropolisChain(instance, start, overwhelmed, transferShare, edgeShare);
  chain.occupancy.price.fill(firstPrice);
  chain.occupancy.surcharge = surcharge;
  chain.mustSave = mustSave;
  return chain;
}

export function guideChain(chain: MetropolisChain, admission: Floats, toll: f64): void {
  chain.transferMoves.guide = new Guide(chain.occupancy.instance, admission, toll);
}

export function runChain(chain: MetropolisChain, moves: i32, temperature: f64, guideWeight: f64): void {
  const guide = chain.transferMoves.guide;
  if (guide) guide.weight = guideWeight;
  chain.run(moves, temperature);
}

export function adjustPrices(chain: MetropolisChain, rise: f64, shareShort: f64, floor: f64): void {
  chain.occupancy.adjustPrices(rise, shareShort, floor);
}

export function isShort(chain: MetropolisChain): bool {
  return chain.occupancy.shortCells > 0;
}

export function repaired(chain: MetropolisChain): Solution {
  return chain.repaired();
}

export function newShortageChain(instance: Instance, start: Solution): ShortageChain {
  return new ShortageChain(instance, start);
}

export function canLessenShortage(chain: ShortageChain): bool {
  return chain.canImprove;
}

export function runShortageChain(chain: ShortageChain, moves: i32, temperature: f64): void {
  chain.run(moves, temperature);
}

export function newRelaxation(instance: Instance, shortage: f64, bedDay: f64, highestMultiplier: f64): Relaxation {
  return new Relaxation(instance, shortage, bedDay, highestMultiplier);
}

export function solveRelaxation(relaxation: Relaxation): f64 {
  return relaxation.solve();
}

export function ascend(relaxation: Relaxation, stepSize: f64): void {
  relaxation.ascend(stepSize);
}

export function patientPrices(relaxation: Relaxation): Floats {
  return relaxation.patient;
}

export function admissionPrices(relaxation: Relaxation): Floats {
  return relaxation.admission;
}

export function boundsAlone(relaxation: Relaxation): Floats {
  return relaxation.alone;
}

export function budgetPrice(relaxation: Relaxation): f64 {
  return relaxation.transfers.budgetPrice;
}

export function shortagePrice(relaxation: Relaxation): f64 {
  return relaxation.shortagePrice;
}

export function cheapestSchedule(unit: Unit, pay: Floats, beds: Floats): f64 {
  return new UnitPath(pay.length).solve(unit, pay, beds);
}

export function newTransferSubproblem(instance: Instance): TransferSubproblem {
  return new TransferSubproblem(instance);
}

export function solveTransfers(transfers: TransferSubproblem, price: Floats, saving: Floats): f64 {
  return transfers.solve(price, saving);
}

export function sentOf(transfers: TransferSubproblem): Floats {
  return transfers.sent;
}

export function receivedOf(transfers: TransferSubproblem): Floats {
  return transfers.received;
}
