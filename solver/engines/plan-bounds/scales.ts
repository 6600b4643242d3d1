// A scale gives each length a value. If no line across a sheet meets more than A of the widths' values, and no line
// up it more than B of the heights', the products of its pieces' two values add up to A times B at most
// (Fekete and Schepers 2004). A and B come from a knapsack, so any scale is valid on any stock.
import type { PlanInstance } from '../../instance/plan/instance.ts';
import { isWithin } from '../plan-fit/index.ts';
import { bestLine, densestFirst } from './knapsack.ts';
import type { Measure, Measures } from './measures.ts';
import { type Axis, type Way, waysOn } from './ways.ts';

interface Scale {
  /** By way. */
  values: number[];
  /** By stock: no line along the axis is worth more. */
  holds: number[];
}

type Valuation = (length: number) => number;

const MOST_SHARES = 6;
const MOST_THRESHOLDS = 24;
/** There are fewer thresholds where all products of two scales would take more work than this. */
const PRODUCTS_WORK = 2_000_000;
const LINE_WORK = 1000;
/** Scales are made for so many sizes of sheet, and so many products are taken for each. */
const MAX_SIZES = 4;
const MAX_PRODUCTS = 3;
/** With more ways times stock, a line counts as filled with the densest length, and takes no knapsack. */
const MAX_SEARCHED = 2000;

/** A length is worth the whole `shares + 1`ths of the side that it exceeds. A line exceeds only `shares`. */
const byShares =
  (side: number, shares: number): Valuation =>
  (length) =>
    Math.ceil((length * (shares + 1)) / side) - 1;

/** A length that leaves less than `least` takes the whole side, and one below `least` takes nothing. */
const byThreshold =
  (side: number, least: number): Valuation =>
  (length) =>
    length > side - least ? side : length < least ? 0 : length;

/** A short length is worth how often `least` goes into it, and a long one how many of those it displaces (Carlier et al. 2007). */
const byMultiples =
  (side: number, least: number): Valuation =>
  (length) => {
    const all = Math.floor(side / least);
    if (2 * length === side) return all;
    return 2 * (2 * length < side ? Math.floor(length / least) : all - Math.floor((side - length) / least));
  };

function valuationsFor(side: number, lengths: number[]): Valuation[] {
  const useful = lengths
    .map((length) => Math.min(length, side - length + 1))
    .filter((least) => least > 1 && 2 * least <= side);
  const sorted = [...new Set(useful)].sort((a, b) => a - b);
  const affordable = (Math.sqrt(PRODUCTS_WORK / lengths.length) - MOST_SHARES) / 2;
  const stride = Math.ceil(sorted.length / Math.max(1, Math.min(MOST_THRESHOLDS, affordable)));
  return [
    (length) => length,
    ...Array.from({ length: MOST_SHARES }, (_, index) => byShares(side, index + 1)),
    ...sorted
      .filter((_, index) => index % stride === 0)
      .flatMap((least) => [byThreshold(side, least), byMultiples(side, least)]),
  ];
}

/** The most that a line is worth on each stock. */
function* lineBounds(
  { kinds, stock }: PlanInstance,
  ways: Way[],
  axis: Axis,
  values: number[],
): Generator<number, number[]> {
  if (ways.length * stock.length > MAX_SEARCHED) {
    const density = ways.reduce((most, way, index) => Math.max(most, values[index] / way[axis]), 0);
    yield 5 * ways.length;
    return stock.map((sheet) => density * sheet[axis]);
  }
  const supply = Int32Array.from(kinds, ({ count }) => count);
  const items = densestFirst(
    ways.map((way, index) => ({ way, kind: way.kind, length: way[axis], value: values[index] })),
  );
  const lines = stock.map((sheet) =>
    bestLine(
      items.filter(({ way }) => isWithin(way, sheet)),
      supply,
      sheet[axis],
      LINE_WORK,
    ),
  );
  yield lines.reduce((work, line) => work + line.work + 2 * items.length, 50 * ways.length);
  return lines.map(({ bound }) => bound);
}

function* scalesFor(
  instance: PlanInstance,
  ways: Way[],
  axis: Axis,
  side: number,
): Generator<number, Scale[]> {
  const lengths = ways.map((way) => way[axis]);
  const scales: Scale[] = [];
  for (const valuation of valuationsFor(side, lengths)) {
    const values = lengths.map(valuation);
    const bounds = yield* lineBounds(instance, ways, axis, values);
    // All values are whole, and each valuation is dual feasible for its own side.
    const holds = instance.stock.map((sheet, index) =>
      Math.min(Math.floor(bounds[index] * (1 + 1e-11)), sheet[axis] <= side ? valuation(side) : Infinity),
    );
    scales.push({ values, holds });
  }
  return scales;
}

/** A piece is worth the least of its ways round. */
function productOf(kinds: number, ways: Way[], across: Scale, up: Scale): Measure {
  const values = Array<number>(kinds).fill(0);
  for (let way = 0; way < ways.length; way++) {
    const { kind } = ways[way];
    const value = across.values[way] * up.values[way];
    values[kind] = way > 0 && ways[way - 1].kind === kind ? Math.min(value, values[kind]) : value;
  }
  return { values, holds: across.holds.map((holds, stock) => holds * up.holds[stock]) };
}

/** Adds the products of scales that most plainly rule out the cheapest sheets. Yields the work that it does. */
export function* addProducts(measures: Measures, instance: PlanInstance): Generator<number> {
  const { kinds, stock } = instance;
  const ways = waysOn(kinds, stock);
  const scaled = new Set<number>();
  while (scaled.size < (ways.length * stock.length > MAX_SEARCHED ? 1 : MAX_SIZES)) {
    const next = stock.findIndex(
      ({ width, height }, index) =>
        width * height > 0 && !scaled.has(index) && measures.sheets?.[index] !== 0,
    );
    if (next < 0) return;
    scaled.add(next);
    const acrosses = yield* scalesFor(instance, ways, 'width', stock[next].width);
    const ups = yield* scalesFor(instance, ways, 'height', stock[next].height);
    for (let taken = 0; taken < (stock.length > 1 ? MAX_PRODUCTS : 1); taken++) {
      let best: { load: number; measure?: Measure } = { load: 1 };
      for (const across of acrosses) {
        for (const up of ups) {
          const measure = productOf(kinds.length, ways, across, up);
          const load = measures.loadOf(measure);
          if (load > best.load) best = { load, measure };
        }
        yield ups.length * (40 + 2 * ways.length + 4 * stock.length);
      }
      if (!best.measure) break;
      yield measures.add(best.measure);
    }
  }
}
