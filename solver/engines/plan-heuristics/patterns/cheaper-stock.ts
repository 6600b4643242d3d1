import { pieceArea } from '../../../instance/instance.ts';
import type { Batch } from '../../../instance/plan/solution.ts';
import { compareSums } from '../../../instance/plan/totals.ts';
import type { Context } from '../context.ts';

const MOST_EXCHANGED = 5;
const TRIES = 60;

/**
 * How many sheets of each entry a cheaper plan might take: this plan's, with a few exchanged for others that have
 * as much room as can be had for less. Undefined if none were found with room for all pieces.
 */
export function drawCheaperStock(context: Context, plan: readonly Batch[]): number[] | undefined {
  const { instance, random } = context;
  const { stock } = instance;
  const own = stock.map(() => 0);
  for (const batch of plan) own[batch.stock] += batch.repeats;
  const total = (counts: number[], of: (entry: number) => number): number =>
    counts.reduce((sum, count, entry) => sum + count * of(entry), 0);
  const costOf = (entry: number): number => stock[entry].cost;
  const roomOf = (entry: number): number => stock[entry].width * stock[entry].height;
  const draw = (isAllowed: (entry: number) => boolean): number | undefined => {
    const allowed = [...stock.keys()].filter(isAllowed);
    context.work += 20 + 5 * stock.length;
    return allowed[random.below(allowed.length)];
  };
  const budget = total(own, costOf);
  let [best, most]: [number[] | undefined, number] = [undefined, pieceArea(instance.kinds)];
  for (let tries = 1 + random.below(TRIES); tries > 0; tries--) {
    const counts = [...own];
    for (let given = random.between(1, MOST_EXCHANGED); given > 0; given--) {
      const entry = draw((entry) => counts[entry] > 0);
      if (entry !== undefined) counts[entry]--;
    }
    for (let taken = 0; taken < 2 * MOST_EXCHANGED; taken++) {
      const spent = total(counts, costOf);
      const hasSizeLeft = counts.filter(Boolean).length < instance.maxStockSizes;
      const entry = draw(
        (entry) =>
          compareSums(spent + costOf(entry), budget) < 0 &&
          counts[entry] < stock[entry].quantity &&
          (hasSizeLeft || counts[entry] > 0),
      );
      if (entry === undefined) break;
      counts[entry]++;
    }
    if (total(counts, roomOf) >= most && total(counts, costOf) < budget)
      [best, most] = [counts, total(counts, roomOf)];
  }
  return best;
}
