import type { Instance } from "../model/instance.ts";
import { copyFloats, kernel, loadInstance, readFloats } from "../search/kernel.ts";

export interface PricedTransfers {
  /** Never above the least that the prices and the transfers' costs can come to. */
  value: number;
  /** By cell. */
  sent: Float64Array;
  received: Float64Array;
}

/** The best transfers when, by cell, receiving a patient costs `price` and sending one earns `saving`. */
export function cheapestTransfers(instance: Instance, price: Float64Array, saving: Float64Array): PricedTransfers {
  const transfers = kernel.newTransferSubproblem(loadInstance({ ...instance, units: [] }));
  const value = kernel.solveTransfers(transfers, copyFloats(price), copyFloats(saving));
  return { value, sent: readFloats(kernel.sentOf(transfers)), received: readFloats(kernel.receivedOf(transfers)) };
}
