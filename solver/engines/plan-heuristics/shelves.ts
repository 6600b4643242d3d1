import type { Size } from '../../instance/instance.ts';
import { fitsOn, type PlanInstance } from '../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../instance/plan/solution.ts';
import { takeRepeats } from './batches.ts';

/** A shelf or sheet is closed once so many kinds have failed to fit, which keeps the time linear. */
const PATIENCE = 24;

/** The kinds that wait for one stock, tallest first, as a list that the used-up ones drop out of. */
interface Queue {
  kinds: number[];
  /** `next[0]` leads to the first; `next[i + 1]` from `kinds[i]` on. */
  next: Int32Array;
}

/** Fills one sheet with shelves along x, or along y if it `isTransposed`. Takes the pieces from `left`. */
function fillShelves(
  { kinds }: PlanInstance,
  sheet: Size,
  isTransposed: boolean,
  queue: Queue,
  left: Int32Array,
): Int32Array {
  const [length, depth] = isTransposed ? [sheet.height, sheet.width] : [sheet.width, sheet.height];
  const places: number[] = [];
  for (let floor = 0, height = 1; height > 0; floor += height) {
    height = 0;
    for (let link = 0, along = 0, misses = 0; queue.next[link] < queue.kinds.length && misses < PATIENCE; ) {
      const at = queue.next[link];
      const kind = queue.kinds[at];
      if (left[kind] === 0) {
        queue.next[link] = queue.next[at + 1];
        continue;
      }
      const sides = kinds[kind];
      const [long, high] = isTransposed ? [sides.height, sides.width] : [sides.width, sides.height];
      const room = height || depth - floor;
      const fits = along + long <= length && high <= room;
      const fitsTurned = sides.canTurn && along + high <= length && long <= room;
      if (!fits && !fitsTurned) {
        link = at + 1;
        misses++;
        continue;
      }
      const isTurned = !fits || (fitsTurned && long < high);
      places.push(kind, isTransposed ? floor : along, isTransposed ? along : floor, Number(isTurned));
      along += isTurned ? high : long;
      height ||= isTurned ? long : high;
      left[kind]--;
    }
  }
  for (let at = 0; at < places.length; at += PLACE) left[places[at]]++;
  return Int32Array.from(places);
}

/** Cheapest by area first. If only some may be used, those that take the most kinds come before all. */
function orderStock({ kinds, stock, maxStockSizes }: PlanInstance): number[] {
  const isLimited = maxStockSizes < stock.length;
  const takers = stock.map((sheet) => (isLimited ? kinds.filter((kind) => fitsOn(kind, sheet)).length : 0));
  const rates = stock.map(({ cost, width, height }) => cost / Math.max(1, width * height));
  return [...stock.keys()].sort((a, b) => takers[b] - takers[a] || rates[a] - rates[b]);
}

/** A plain plan of two stages in a few milliseconds. It leaves out what it finds no stock for. */
export function shelfPlan(instance: PlanInstance): Batch[] {
  const { kinds, stock } = instance;
  const isTransposed = instance.firstCut === 'ALONG_HEIGHT';
  const heights = kinds.map(({ width, height, canTurn }) =>
    canTurn ? Math.min(width, height) : isTransposed ? width : height,
  );
  const tallestFirst = [...kinds.keys()].sort((a, b) => heights[b] - heights[a]);
  const left = Int32Array.from(kinds, (kind) => kind.count);
  const batches: Batch[] = [];
  let sizes = 0;
  for (const entry of orderStock(instance)) {
    const waiting = tallestFirst.filter((kind) => left[kind] > 0 && fitsOn(kinds[kind], stock[entry]));
    if (waiting.length === 0 || stock[entry].quantity === 0) continue;
    if (++sizes > instance.maxStockSizes) break;
    const queue = { kinds: waiting, next: Int32Array.from({ length: waiting.length + 1 }, (_, at) => at) };
    for (let sheets = stock[entry].quantity; sheets > 0; ) {
      const places = fillShelves(instance, stock[entry], isTransposed, queue, left);
      if (places.length === 0) break;
      const repeats = takeRepeats(places, left, sheets);
      batches.push({ stock: entry, repeats, places });
      sheets -= repeats;
    }
  }
  return batches;
}
