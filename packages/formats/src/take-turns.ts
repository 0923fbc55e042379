const ITEMS_A_TURN = 10_000;

/** Lets the process serve other requests, or the page repaint. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A loop that gives way now and then. `weight` is the work that one item takes, in ordinary rows. */
export async function inTurns<Item>(items: Iterable<Item>, visit: (item: Item) => void, weight = 1): Promise<void> {
  let work = 0;
  for (const item of items) {
    visit(item);
    work += weight;
    if (work < ITEMS_A_TURN) continue;
    work = 0;
    await giveWay();
  }
}
