/**
 * The item at an index that must exist.
 * @template T
 * @param {readonly T[]} items
 * @param {number} index
 */
export function at(items, index) {
  const item = items[index];
  if (item === undefined) {
    throw new RangeError(`There is no item ${index} among ${items.length}.`);
  }

  return item;
}

/**
 * The first of the items with the least cost, or undefined if there is none.
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} costOf
 */
export function cheapest(items, costOf) {
  let best;
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) {
      [best, least] = [item, cost];
    }
  }

  return best;
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/**
 * The indices of the trains or wagons that are at a station.
 * @param {{ station: number }[]} vehicles
 * @param {number} station
 */
export function indicesAt(vehicles, station) {
  return vehicles.flatMap((vehicle, index) => (vehicle.station === station ? [index] : []));
}
