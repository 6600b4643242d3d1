// A scale gives each length a value. If no line across a sheet meets more than A of the widths' values, and no line
// up it more than B of the heights', the products of its pieces' two values add up to A times B at most
// (Fekete and Schepers 2004). A and B come from a knapsack, so any scale is valid on any stock.
import { type Size, waysRound } from '../../instance/instance.ts';
import type { PlanKind, Stock } from '../../instance/plan/instance.ts';
import { bestLine, densestFirst } from './knapsack.ts';
import type { Measure, Measures } from './measures.ts';

export type Axis = keyof Size;

/** A kind in one of its orientations. */
export interface Way extends Size {
  kind: number;
}

export interface Scale {
  /** By way. */
  values: number[];
  /** By stock: no line along the axis is worth more. */
  holds: number[];
}

type Valuation = (length: number) => number;

const MOST_SHARES = 6;
const MOST_THRESHOLDS = 24;
/** There are fewer thresholds where all products of two scales would take more work than this. */
const PRODUCTS_WORK = 6_000_000;
const LINE_WORK = 2000;

export const waysOf = (kinds: readonly PlanKind[], stock: readonly Stock[]): Way[] =>
  kinds.flatMap((sides, kind) =>
    waysRound(sides)
      .filter(
        ({ width, height }) =>
          sides.count * width * height > 0 && stock.some((sheet) => holdsWay(sheet, { width, height })),
      )
      .map((size) => ({ ...size, kind })),
  );

export const holdsWay = (sheet: Size, way: Size): boolean =>
  way.width <= sheet.width && way.height <= sheet.height;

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

/** Yields the work that it does. */
function* scalesFor(
  side: number,
  axis: Axis,
  ways: Way[],
  supply: Int32Array,
  stock: readonly Stock[],
): Generator<number, Scale[]> {
  const scales: Scale[] = [];
  for (const valuation of valuationsFor(
    side,
    ways.map((way) => way[axis]),
  )) {
    const values = ways.map((way) => valuation(way[axis]));
    const items = densestFirst(
      ways.map((way, index) => ({ way, kind: way.kind, length: way[axis], value: values[index] })),
    );
    yield 30 * ways.length;
    const holds: number[] = [];
    for (const sheet of stock) {
      const line = bestLine(
        items.filter(({ way }) => holdsWay(sheet, way)),
        supply,
        sheet[axis],
        LINE_WORK,
      );
      // Each valuation is dual feasible for its own side, and all values are whole.
      holds.push(
        Math.min(Math.floor(line.bound * (1 + 1e-11)), sheet[axis] <= side ? valuation(side) : Infinity),
      );
      yield line.work + items.length;
    }
    scales.push({ values, holds });
  }
  return scales;
}

/** A piece is worth the least of its ways round. */
export function productOf(kinds: number, ways: Way[], across: Scale, up: Scale): Measure {
  const values = Array<number>(kinds).fill(0);
  for (let way = 0; way < ways.length; way++) {
    const { kind } = ways[way];
    const value = across.values[way] * up.values[way];
    values[kind] = way > 0 && ways[way - 1].kind === kind ? Math.min(value, values[kind]) : value;
  }
  return { values, holds: across.holds.map((holds, stock) => holds * up.holds[stock]) };
}

/** Adds the products of scales, made for one size of sheet, that raise the bound. Yields the work that it does. */
export function* addProducts(measures: Measures, stock: readonly Stock[], size: Size): Generator<number> {
  const { kinds } = measures;
  const ways = waysOf(kinds, stock);
  const supply = Int32Array.from(kinds, ({ count }) => count);
  const acrosses = yield* scalesFor(size.width, 'width', ways, supply, stock);
  const ups = yield* scalesFor(size.height, 'height', ways, supply, stock);
  for (const across of acrosses) {
    for (const up of ups) {
      const measure = productOf(kinds.length, ways, across, up);
      yield ways.length + stock.length + (measures.rulesOutSheets(measure) ? measures.add(measure) : 0);
    }
  }
}
