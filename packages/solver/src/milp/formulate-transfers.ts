import { type Instance, NO_LIMIT, routeDayOf, routeRoom, type Solution, splitRouteDay } from "../model/instance.ts";
import { addTo, constant, difference, type Programme, type Sum, scaled, valueAt } from "./programme.ts";

/** One hospital's transfers on one day. */
export interface Flow {
  /** Patients received less patients sent. */
  net: Sum;
  /** Given where sending has a column of its own, which HiGHS makes stronger cuts from. */
  sent?: Sum;
}

/** A hospital-day has one column for its net flow, or one each way; "fractional" is the latter with parts of patients. */
export type FlowForm = "net" | "split" | "fractional";

export interface Flows {
  cells: Flow[];
  read(values: Float64Array): Solution["transfers"];
}

export interface Traffic {
  sent: Float64Array;
  received: Float64Array;
}

export function trafficOf(instance: Instance, transfers: Solution["transfers"]): Traffic {
  const traffic = { sent: new Float64Array(instance.load.length), received: new Float64Array(instance.load.length) };
  for (const [routeDay, patients] of transfers) {
    const { from, to, day } = splitRouteDay(instance, routeDay);
    traffic.sent[from * instance.days + day]! += patients;
    traffic.received[to * instance.days + day]! += patients;
  }
  return traffic;
}

/** The one price of a transfer if routes are all alike and never bind, so that only each hospital's totals matter. */
export function pooledPrice({ network, hospitals }: Instance): number | undefined {
  if (network.fixed.size > 0 || network.adoptedDays > 0) return undefined;
  const mostSent = network.sendLimit.reduce((most, limit) => Math.max(most, limit), 0);
  const price = network.routeCost[1] ?? 0;
  const alike = network.routeLimit.every(
    (limit, route) => route % (hospitals.length + 1) === 0 || (limit >= mostSent && network.routeCost[route] === price),
  );
  return alike ? price : undefined;
}

function limitsOf(instance: Instance, cell: number): { mostSent: number; mostReceived: number } {
  const { days, hospitals, network } = instance;
  let room = 0;
  for (const from of hospitals.keys()) room += routeRoom(instance, from, Math.floor(cell / days), cell % days);
  return { mostSent: Math.min(network.budget, network.sendLimit[cell]!), mostReceived: Math.min(network.budget, room) };
}

const nameOf = ({ days }: Instance, kind: string, cell: number): string =>
  `${kind}_${Math.floor(cell / days)}_${cell % days}`;

function netFlow(programme: Programme, instance: Instance, cell: number, start: Traffic): Flow {
  const { mostSent, mostReceived } = limitsOf(instance, cell);
  const value = start.received[cell]! - start.sent[cell]!;
  return { net: programme.column(nameOf(instance, "net", cell), -mostSent, mostReceived, value, true) };
}

export function splitFlow(
  programme: Programme,
  instance: Instance,
  cell: number,
  start: Traffic,
  whole: boolean,
): Required<Flow> & { received: Sum } {
  const { mostSent, mostReceived } = limitsOf(instance, cell);
  const sent = programme.column(nameOf(instance, "sent", cell), 0, mostSent, start.sent[cell]!, whole);
  const received = programme.column(nameOf(instance, "received", cell), 0, mostReceived, start.received[cell]!, whole);
  return { net: difference(received, sent), sent, received };
}

/** Columns by hospital and day, with no routes. */
export function formulatePool(
  programme: Programme,
  instance: Instance,
  start: Solution["transfers"],
  price: number,
  form: FlowForm,
): Flows {
  const { days, network, load } = instance;
  const traffic = trafficOf(instance, start);
  const cells = Array.from(
    load,
    (_, cell): Flow =>
      form === "net"
        ? netFlow(programme, instance, cell, traffic)
        : splitFlow(programme, instance, cell, traffic, form === "split"),
  );
  const balances = Array.from({ length: days }, () => constant(0));
  const total = constant(0);
  for (const [cell, { net, sent }] of cells.entries()) {
    addTo(balances[cell % days]!, net, 1);
    addTo(total, sent ?? programme.atLeast(nameOf(instance, "sent", cell), [scaled(net, -1)]), 1);
  }
  for (const balance of balances) programme.require(balance, 0, 0);
  programme.charge(total, price);
  if (network.budget < NO_LIMIT) programme.require(total, -Infinity, network.budget);
  const read = (values: Float64Array): Solution["transfers"] =>
    pairUp(
      instance,
      cells.map(({ net }) => Math.round(valueAt(net, values))),
    );
  return { cells, read };
}

/** Matches each day's senders with its receivers. */
function pairUp(instance: Instance, net: number[]): Solution["transfers"] {
  const { days, hospitals } = instance;
  const transfers = new Map<number, number>();
  for (let day = 0; day < days; day++) {
    for (const from of hospitals.keys()) {
      for (let to = 0; to < hospitals.length && net[from * days + day]! < 0; to++) {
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

/** One column a route and day [6a]. The census rows are dense, so they use each hospital's totals. */
export function formulateRoutes(
  programme: Programme,
  instance: Instance,
  start: Solution["transfers"],
  form: FlowForm,
): Flows {
  const { days, hospitals, network, load } = instance;
  const whole = form !== "fractional";
  const routes = new Map<number, Sum>();
  const leaving = Array.from(load, () => constant(0));
  const arriving = Array.from(load, () => constant(0));
  for (const cell of load.keys()) {
    const from = Math.floor(cell / days);
    const day = cell % days;
    for (const to of hospitals.keys()) {
      const room = Math.min(network.budget, routeRoom(instance, from, to, day));
      if (room === 0) continue;
      const routeDay = routeDayOf(instance, from, to, day);
      const patients = programme.column(`transfer_${from}_${to}_${day}`, 0, room, start.get(routeDay) ?? 0, whole);
      routes.set(routeDay, patients);
      chargeRoute(programme, instance, routeDay, patients);
      addTo(leaving[cell]!, patients, 1);
      addTo(arriving[to * days + day]!, patients, 1);
    }
  }
  const total = leaving.reduce((sum, sent) => addTo(sum, sent, 1), constant(0));
  if (network.budget < NO_LIMIT) programme.require(total, -Infinity, network.budget);

  const traffic = trafficOf(instance, start);
  const cells = leaving.map((sent, cell): Flow => {
    if (form === "net") {
      const flow = netFlow(programme, instance, cell, traffic);
      programme.require(sent, -Infinity, network.sendLimit[cell]!);
      programme.require(difference(flow.net, difference(arriving[cell]!, sent)), 0, 0);
      return flow;
    }
    const flow = splitFlow(programme, instance, cell, traffic, whole);
    programme.require(difference(flow.sent, sent), 0, 0);
    programme.require(difference(flow.received, arriving[cell]!), 0, 0);
    return flow;
  });
  const read = (values: Float64Array): Solution["transfers"] => {
    const rounded = [...routes].map(([routeDay, sum]): [number, number] => [
      routeDay,
      Math.round(valueAt(sum, values)),
    ]);
    return new Map(rounded.filter(([, patients]) => patients > 0));
  };
  return { cells, read };
}

function chargeRoute(programme: Programme, { network, days }: Instance, routeDay: number, patients: Sum): void {
  programme.charge(patients, network.routeCost[Math.floor(routeDay / days)]!);
  if (routeDay % days >= network.adoptedDays) return;
  const beyond = difference(patients, constant(network.adopted.get(routeDay) ?? 0));
  programme.charge(patients, -network.changeCost);
  programme.charge(programme.atLeast(`added_${routeDay}`, [beyond]), 2 * network.changeCost);
}
