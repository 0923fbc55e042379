// The way into `kernel/`, the engine's inner loops. As WebAssembly they run at speed from the first move, where V8 takes
// half a second over the same loops in JavaScript.
import { existsSync, readFileSync } from "node:fs";
import { type CompiledUnit, type Instance, type Network, NO_LIMIT, type Solution } from "../model/instance.ts";
import type { Random } from "./random.ts";

/** An object in the kernel's memory. It lasts until the next `reset` or `loadInstance` on this thread. */
type Address<Kind extends string> = number & { readonly kind: Kind };
type ArrayAt = Address<"array">;
type InstanceAt = Address<"instance">;
type SolutionAt = Address<"solution">;
type ChainAt = Address<"chain">;
type RelaxationAt = Address<"relaxation">;
type TransfersAt = Address<"transfer subproblem">;
type ShortageChainAt = Address<"shortage chain">;

/** What `kernel/index.ts` exports. A constructor takes its class's fields in order. */
interface Kernel {
  memory: { buffer: ArrayBuffer };
  reset(seed: number): void;
  newArray(bytes: number): ArrayAt;
  bytesIn(array: ArrayAt): number;
  newHospital(...fields: number[]): Address<"hospital">;
  newUnit(...fields: (number | boolean)[]): Address<"unit">;
  newPatients(routeDays: ArrayAt, counts: ArrayAt): Address<"patients">;
  newNetwork(...fields: number[]): Address<"network">;
  newInstance(...fields: number[]): InstanceAt;
  newSolution(usable: ArrayAt, transfers: ArrayAt): SolutionAt;
  usableOf(solution: SolutionAt): ArrayAt;
  transfersOf(solution: SolutionAt): ArrayAt;
  prune(instance: InstanceAt, solution: SolutionAt): SolutionAt;
  /** A chain starts from `best`, and overwrites it with each better plan that it passes. */
  newChain(
    instance: InstanceAt,
    best: SolutionAt,
    overwhelmed: boolean,
    transferShare: number,
    edgeShare: number,
    firstPrice: number,
    surcharge: number,
    mustSave: number,
  ): ChainAt;
  guideChain(chain: ChainAt, admission: ArrayAt, toll: number): void;
  runChain(chain: ChainAt, moves: number, temperature: number, guideWeight: number): void;
  adjustPrices(chain: ChainAt, rise: number, shareShort: number, floor: number): void;
  isShort(chain: ChainAt): 0 | 1;
  repaired(chain: ChainAt): SolutionAt;
  newShortageChain(instance: InstanceAt, best: SolutionAt): ShortageChainAt;
  canLessenShortage(chain: ShortageChainAt): 0 | 1;
  runShortageChain(chain: ShortageChainAt, moves: number, temperature: number): void;
  newRelaxation(instance: InstanceAt, shortage: number, bedDay: number, highestMultiplier: number): RelaxationAt;
  solveRelaxation(relaxation: RelaxationAt): number;
  ascend(relaxation: RelaxationAt, stepSize: number): void;
  patientPrices(relaxation: RelaxationAt): ArrayAt;
  admissionPrices(relaxation: RelaxationAt): ArrayAt;
  boundsAlone(relaxation: RelaxationAt): ArrayAt;
  budgetPrice(relaxation: RelaxationAt): number;
  shortagePrice(relaxation: RelaxationAt): number;
  cheapestSchedule(unit: Address<"unit">, pay: ArrayAt, beds: ArrayAt): number;
  newTransferSubproblem(instance: InstanceAt): TransfersAt;
  solveTransfers(transfers: TransfersAt, price: ArrayAt, saving: ArrayAt): number;
  sentOf(transfers: TransfersAt): ArrayAt;
  receivedOf(transfers: TransfersAt): ArrayAt;
}

/** TypeScript declares this only along with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

function readKernel(): Uint8Array {
  const file = new URL("../../build/kernel.wasm", import.meta.url);
  if (!existsSync(file)) throw new Error("The solver's kernel has not been built. Run: npm run setup");
  return readFileSync(file);
}

export const kernel = new WebAssembly.Instance(new WebAssembly.Module(readKernel())).exports;

/** Empties the kernel and copies the instance in. */
export function loadInstance(instance: Instance, random?: Random): InstanceAt {
  kernel.reset(random?.below(2 ** 31) ?? 0);
  const hospitals = instance.hospitals.map(({ stay, freeBeds, displacementCost }) =>
    kernel.newHospital(copyFloats(stay), copyFloats(freeBeds), displacementCost),
  );
  return kernel.newInstance(
    instance.days,
    instance.maxOccupancy,
    copyInts(hospitals),
    copyInts(instance.units.map(copyUnit)),
    copyNetwork(instance.network),
    copyFloats(instance.load),
    copyFloats(instance.mostBeds),
    copyFloats(instance.fairLoad),
    instance.unevenLoadCost,
  );
}

export function copySolution({ usable, transfers }: Solution): SolutionAt {
  const routeDays: number[] = [];
  for (const [routeDay, patients] of transfers) for (let i = 0; i < patients; i++) routeDays.push(routeDay);
  return kernel.newSolution(copyBytes(usable), copyInts(routeDays));
}

export function readSolution(solution: SolutionAt): Solution {
  const transfers = new Map<number, number>();
  for (const routeDay of new Int32Array(read(kernel.transfersOf(solution)))) {
    transfers.set(routeDay, (transfers.get(routeDay) ?? 0) + 1);
  }
  return { usable: new Uint8Array(read(kernel.usableOf(solution))), transfers };
}

export function copyUnit(unit: CompiledUnit): Address<"unit"> {
  return kernel.newUnit(
    unit.hospital,
    unit.isSurge,
    unit.openAtStart,
    unit.setupDays,
    unit.teardownDays,
    unit.minOpenDays,
    unit.minShutDays,
    copyFloats(unit.beds),
    copyBytes(unit.rule),
    copyFloats(unit.usableCost),
    copyFloats(unit.reservedCost),
    copyFloats(unit.conversionCost),
    copyInts(unit.needs),
    copyInts(unit.neededBy),
  );
}

function copyNetwork(network: Network): Address<"network"> {
  return kernel.newNetwork(
    Math.min(network.budget, NO_LIMIT),
    copyInts(network.sendLimit),
    copyBytes(network.receives),
    copyFloats(network.routeCost),
    copyInts(network.routeLimit),
    copyPatients(network.fixed),
    copyPatients(network.adopted),
    network.adoptedDays,
    network.changeCost,
  );
}

function copyPatients(byRouteDay: Map<number, number>): Address<"patients"> {
  return kernel.newPatients(copyInts([...byRouteDay.keys()]), copyInts([...byRouteDay.values()]));
}

// A view of the memory is made after each allocation, which may have moved it.

export function copyFloats(values: Float64Array): ArrayAt {
  const array = kernel.newArray(values.byteLength);
  new Float64Array(kernel.memory.buffer, array).set(values);
  return array;
}

function copyInts(values: ArrayLike<number>): ArrayAt {
  const array = kernel.newArray(Int32Array.BYTES_PER_ELEMENT * values.length);
  new Int32Array(kernel.memory.buffer, array).set(values);
  return array;
}

function copyBytes(values: Uint8Array): ArrayAt {
  const array = kernel.newArray(values.length);
  new Uint8Array(kernel.memory.buffer, array).set(values);
  return array;
}

export function readFloats(array: ArrayAt): Float64Array {
  return new Float64Array(read(array));
}

function read(array: ArrayAt): ArrayBuffer {
  return kernel.memory.buffer.slice(array, array + kernel.bytesIn(array));
}
