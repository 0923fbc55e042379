import { type Instance, NO_LIMIT, routeDayOf, routeRoom, type Solution, splitRouteDay } from "../model/instance.ts";
import { addTo, constant, difference, type Programme, type Sum, scaled, valueAt } from "./programme.ts";

export interface Flows {
  /** By cell: patients received less patients sent. */
  net: Sum[];
  read(values: Float64Array): Solution["transfers"];
}

/** The one price of a transfer if routes are all alike and never bind, so that only each hospital's net flow matters. */
export function pooledPrice({ network, sites }: Instance): number | undefined {
  if (network.fixed.size > 0 || network.adoptedDays > 0) return undefined;
  const mostSent = network.sendLimit.reduce((most, limit) => Math.max(most, limit), 0);
  const price = network.routeCost[1] ?? 0;
  const alike = network.routeLimit.every(
    (limit, route) => route % (sites.length + 1) === 0 || (limit >= mostSent && network.routeCost[route] === price),
  );
  return alike ? price : undefined;
}

export function netFlows(instance: Instance, transfers: Solution["transfers"]): Float64Array {
  const net = new Float64Array(instance.load.length);
  for (const [routeDay, patients] of transfers) {
    const { from, to, day } = splitRouteDay(instance, routeDay);
    net[from * instance.days + day]! -= patients;
    net[to * instance.days + day]! += patients;
  }
  return net;
}

/** One column a hospital-day. */
export function formulatePool(
  programme: Programme,
  instance: Instance,
  start: Solution["transfers"],
  price: number,
  whole: boolean,
): Flows {
  const { days, sites, network } = instance;
  const startNet = netFlows(instance, start);
  const net: Sum[] = new Array(startNet.length);
  const total = constant(0);
  for (let day = 0; day < days; day++) {
    const cells = sites.map((_, site) => site * days + day);
    const sendable = cells.reduce((sum, cell) => sum + network.sendLimit[cell]!, 0);
    const balance = constant(0);
    for (const [site, cell] of cells.entries()) {
      const fewest = -Math.min(network.budget, network.sendLimit[cell]!);
      const most = network.receives[cell]! * Math.min(network.budget, sendable - network.sendLimit[cell]!);
      net[cell] = programme.column(`net_${site}_${day}`, fewest, most, startNet[cell]!, whole);
      addTo(balance, net[cell], 1);
      addTo(total, programme.atLeast(`sent_${site}_${day}`, [scaled(net[cell], -1)]), 1);
    }
    programme.require(balance, 0, 0);
  }
  programme.charge(total, price);
  if (network.budget < NO_LIMIT) programme.require(total, -Infinity, network.budget);
  const read = (values: Float64Array): Solution["transfers"] =>
    pairUp(
      instance,
      net.map((flow) => Math.round(valueAt(flow, values))),
    );
  return { net, read };
}

/** Matches each day's senders with its receivers. */
function pairUp(instance: Instance, net: number[]): Solution["transfers"] {
  const { days, sites } = instance;
  const transfers = new Map<number, number>();
  for (let day = 0; day < days; day++) {
    for (const from of sites.keys()) {
      for (let to = 0; to < sites.length && net[from * days + day]! < 0; to++) {
        const patients = Math.min(-net[from * days + day]!, net[to * days + day]!);
        if (patients <= 0) continue;
        transfers.set(routeDayOf(instance, from, to, day), patients);
        net[from * days + day]! += patients;
        net[to * days + day]! -= patients;
      }
    }
  }
  return transfers;
}

/** One column a route and day [6a]. */
export function formulateRoutes(
  programme: Programme,
  instance: Instance,
  start: Solution["transfers"],
  whole: boolean,
): Flows {
  const { days, sites, network } = instance;
  const flows = new Map<number, Sum>();
  const balances = Array.from(instance.load, () => constant(0));
  const total = constant(0);
  for (const [cell, limit] of network.sendLimit.entries()) {
    const [from, day] = [Math.floor(cell / days), cell % days];
    const sent = constant(0);
    for (const to of sites.keys()) {
      const room = Math.min(network.budget, routeRoom(instance, from, to, day));
      if (room === 0) continue;
      const routeDay = routeDayOf(instance, from, to, day);
      const flow = programme.column(`transfer_${from}_${to}_${day}`, 0, room, start.get(routeDay) ?? 0, whole);
      flows.set(routeDay, flow);
      programme.charge(flow, network.routeCost[from * sites.length + to]!);
      if (day < network.adoptedDays) {
        const beyond = difference(flow, constant(network.adopted.get(routeDay) ?? 0));
        programme.charge(flow, -network.changeCost);
        programme.charge(programme.atLeast(`added_${from}_${to}_${day}`, [beyond]), 2 * network.changeCost);
      }
      addTo(sent, flow, 1);
      addTo(balances[to * days + day]!, flow, 1);
    }
    programme.require(sent, -Infinity, limit);
    addTo(balances[cell]!, sent, -1);
    addTo(total, sent, 1);
  }
  if (network.budget < NO_LIMIT) programme.require(total, -Infinity, network.budget);

  // The census rows are dense, so they get one column a day, not one a route.
  const net = balances.map((balance, cell) => {
    const fewest = Math.max(programme.extreme(balance, -1), -network.sendLimit[cell]!);
    const most = Math.min(programme.extreme(balance, 1), network.budget);
    const name = `net_${Math.floor(cell / days)}_${cell % days}`;
    const flow = programme.column(name, fewest, most, valueAt(balance, programme.start), whole);
    programme.require(difference(flow, balance), 0, 0);
    return flow;
  });
  const read = (values: Float64Array): Solution["transfers"] => {
    const rounded = [...flows].map(([routeDay, flow]): [number, number] => [
      routeDay,
      Math.round(valueAt(flow, values)),
    ]);
    return new Map(rounded.filter(([, patients]) => patients > 0));
  };
  return { net, read };
}
