import type { Size } from '../../instance/instance.ts';
import { fitsOn, type PlanInstance } from '../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../instance/plan/solution.ts';
import { lastWhere } from '../../instance/sheets.ts';
import { takeRepeats } from './batches.ts';

/** A shelf or sheet is closed once so many kinds have failed to fit, which keeps the time linear. */
const PATIENCE = 24;

/** The kinds that wait for one stock, tallest first. */
interface Queue {
  kinds: number[];
  heights: number[];
  /** From each place, one that is no further than the next kind with copies left. */
  skips: Int32Array;
}

function nextWaiting({ kinds, skips }: Queue, left: Int32Array, from: number): number {
  let at = from;
  while (at < kinds.length && left[kinds[at]] === 0) at = Math.max(at + 1, skips[at]);
  if (from < kinds.length) skips[from] = at;
  return at;
}

/** Fills one sheet with shelves along x, or along y if it `isTransposed`. Leaves `left` as it was. */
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
    const tooTall = lastWhere(queue.kinds.length, (count) => queue.heights[count - 1] > depth - floor);
    for (let at = tooTall, along = 0, misses = 0; misses < PATIENCE; ) {
      at = nextWaiting(queue, left, at);
      if (at === queue.kinds.length) break;
      const kind = queue.kinds[at];
      const sides = kinds[kind];
      const [long, high] = isTransposed ? [sides.height, sides.width] : [sides.width, sides.height];
      const room = height || depth - floor;
      const fits = along + long <= length && high <= room;
      const fitsTurned = sides.canTurn && along + high <= length && long <= room;
      if (!fits && !fitsTurned) {
        // Ever longer strides reach the small kinds too.
        at = Math.min(queue.kinds.length, at + 1 + ((misses * misses * queue.kinds.length) >> 12));
        misses++;
        continue;
      }
      const isTurned = !fits || (fitsTurned && (height > 0 ? long > high : long < high));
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
    const queue = {
      kinds: waiting,
      heights: waiting.map((kind) => heights[kind]),
      skips: new Int32Array(waiting.length),
    };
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
