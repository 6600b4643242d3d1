import type { PlanInstance } from './instance.ts';
import { type Batch, type MaterialSolution, PLACE, type PlanBound } from './solution.ts';

/** Sums of the same prices or areas in another order differ by less than this share. */
export const SUM_NOISE = 1e-12;

/** -1, 0 or 1, where float noise counts as equal. */
export function compareSums(a: number, b: number): number {
  if (a === b || Math.abs(a - b) <= SUM_NOISE * Math.min(a, b)) return 0;
  return a < b ? -1 : 1;
}

/** Negative if `a` leaves out less, or as much and costs less. */
export const compareTotals = (a: PlanBound, b: PlanBound): number =>
  compareSums(a.leftOut, b.leftOut) || compareSums(a.cost, b.cost);

/** How many copies of each kind the batches do not hold. */
export function unplacedCounts({ kinds }: PlanInstance, batches: readonly Batch[]): Int32Array {
  const left = Int32Array.from(kinds, (kind) => kind.count);
  for (const { places, repeats } of batches) {
    for (let at = 0; at < places.length; at += PLACE) left[places[at]] -= repeats;
  }
  return left;
}

export function totalsOf(instance: PlanInstance, batches: readonly Batch[]): PlanBound {
  return {
    leftOut: unplacedCounts(instance, batches).reduce(
      (sum, count, kind) => sum + count * instance.kinds[kind].worth,
      0,
    ),
    cost: batches.reduce((sum, { stock, repeats }) => sum + repeats * instance.stock[stock].cost, 0),
  };
}

export const isMaterialProven = (instance: PlanInstance, { batches, bound }: MaterialSolution): boolean =>
  compareTotals(totalsOf(instance, batches), bound) <= 0;
