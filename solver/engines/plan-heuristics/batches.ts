import type { PlanInstance } from '../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../instance/plan/solution.ts';
import { extentOf, offcutBeside } from '../shared/plan-ranking.ts';

/** How many copies of each kind a pattern holds. */
export function copiesIn(places: Int32Array): Map<number, number> {
  const copies = new Map<number, number>();
  for (let at = 0; at < places.length; at += PLACE) copies.set(places[at], (copies.get(places[at]) ?? 0) + 1);
  return copies;
}

/** Takes a pattern's pieces from `left` as often as they are there, up to `most` times, and says how often. */
export function takeRepeats(places: Int32Array, left: Int32Array, most: number): number {
  const copies = copiesIn(places);
  let repeats = most;
  for (const [kind, count] of copies) repeats = Math.min(repeats, Math.floor(left[kind] / count));
  for (const [kind, count] of copies) left[kind] -= repeats * count;
  return repeats;
}

/** In square cells, on one sheet. */
export function wasteIn({ kinds, stock }: PlanInstance, batch: Batch): number {
  let waste = stock[batch.stock].width * stock[batch.stock].height;
  for (let at = 0; at < batch.places.length; at += PLACE) {
    waste -= kinds[batch.places[at]].width * kinds[batch.places[at]].height;
  }
  return waste;
}

/** Equal for patterns that cut the same pieces from the same stock. */
export function contentsOf({ stock, places }: Batch): string {
  const kinds = new Int32Array(places.length / PLACE).map((_, piece) => places[PLACE * piece]);
  return `${stock} ${kinds.sort()}`;
}

/** Cuts all sheets with the same contents in one way: that which leaves the largest offcut. */
export function joinAlike(instance: PlanInstance, batches: readonly Batch[]): Batch[] {
  const offcutOf = ({ stock, places }: Batch): number =>
    offcutBeside(extentOf(instance, places), instance.stock[stock]);
  const joined = new Map<string, Batch>();
  for (const batch of batches) {
    const contents = contentsOf(batch);
    const twin = joined.get(contents);
    const better = twin && offcutOf(twin) >= offcutOf(batch) ? twin : batch;
    joined.set(contents, twin ? { ...better, repeats: twin.repeats + batch.repeats } : batch);
  }
  return [...joined.values()];
}
