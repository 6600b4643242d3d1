import { type Kind, transposeKinds, waysRound } from '../../instance/instance.ts';
import { fitsOn, type PlanInstance } from '../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../instance/plan/solution.ts';
import { lastWhere } from '../../instance/sheets.ts';
import { takeRepeats } from './batches.ts';

/** A shelf or sheet is closed once so many kinds have failed to fit, which keeps the time linear. */
const PATIENCE = 24;

/** A kind, one way round. Its length lies along a shelf. */
interface Way {
  kind: number;
  isTurned: boolean;
  length: number;
  height: number;
}

/** The ways that wait for one stock, tallest first. */
interface Queue {
  ways: Way[];
  /** From each place, one that is no further than the next way with copies left. */
  skips: Int32Array;
}

function nextWaiting({ ways, skips }: Queue, left: Int32Array, from: number): number {
  let at = from;
  while (at < ways.length && left[ways[at].kind] === 0) at = Math.max(at + 1, skips[at]);
  if (from < ways.length) skips[from] = at;
  return at;
}

/** Fills one sheet with shelves along x, or along y if it `isTransposed`. Leaves `left` as it was. */
function fillShelves(
  length: number,
  depth: number,
  isTransposed: boolean,
  queue: Queue,
  left: Int32Array,
): Int32Array {
  const { ways } = queue;
  const places: number[] = [];
  for (let floor = 0, height = 1; height > 0; floor += height) {
    height = 0;
    const tooTall = lastWhere(ways.length, (count) => ways[count - 1].height > depth - floor);
    for (let at = tooTall, along = 0, misses = 0; misses < PATIENCE; ) {
      at = nextWaiting(queue, left, at);
      if (at === ways.length) break;
      const way = ways[at];
      if (along + way.length > length) {
        // Ever longer strides reach the small kinds too.
        at = Math.min(ways.length, at + 1 + ((misses * misses * ways.length) >> 12));
        misses++;
        continue;
      }
      places.push(way.kind, isTransposed ? floor : along, isTransposed ? along : floor, Number(way.isTurned));
      along += way.length;
      height ||= way.height;
      left[way.kind]--;
    }
  }
  for (let at = 0; at < places.length; at += PLACE) left[places[at]]++;
  return Int32Array.from(places);
}

const tallestFirst = (kinds: readonly Kind[]): Way[] =>
  kinds
    .flatMap((sides, kind) =>
      waysRound(sides).map(({ width, height }, way) => ({
        kind,
        isTurned: way === 1,
        length: width,
        height,
      })),
    )
    .sort((a, b) => b.height - a.height || b.length - a.length);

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
  const ways = tallestFirst(isTransposed ? transposeKinds(kinds) : kinds);
  const left = Int32Array.from(kinds, (kind) => kind.count);
  const batches: Batch[] = [];
  let sizes = 0;
  for (const entry of orderStock(instance)) {
    const { width, height } = stock[entry];
    const [length, depth] = isTransposed ? [height, width] : [width, height];
    const waiting = ways.filter((way) => left[way.kind] > 0 && way.length <= length && way.height <= depth);
    if (waiting.length === 0 || stock[entry].quantity === 0) continue;
    if (++sizes > instance.maxStockSizes) break;
    const queue = { ways: waiting, skips: new Int32Array(waiting.length) };
    for (let sheets = stock[entry].quantity; sheets > 0; ) {
      const places = fillShelves(length, depth, isTransposed, queue, left);
      if (places.length === 0) break;
      const repeats = takeRepeats(places, left, sheets);
      batches.push({ stock: entry, repeats, places });
      sheets -= repeats;
    }
  }
  return batches;
}
