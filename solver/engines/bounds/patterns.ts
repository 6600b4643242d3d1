// Cut into columns, a block is a solution of a cutting-stock problem (Gilmore and Gomory 1961). Its linear
// program gives each kind a price. Whatever the prices, a block's width is at least the price of all pieces
// over that of the dearest column, so the bound holds wherever the program stops, and however it rounds.

import type { Kind, Size } from '../../instance/instance.ts';
import { waysRound } from '../../instance/instance.ts';

export const MAX_PRICED_KINDS = 40;
/** A higher column is measured in coarser steps. */
const MAX_STEPS = 3000;
const TOLERANCE = 1e-9;

/** A kind in one of its orientations. */
export interface Way extends Size {
  kind: number;
  steps: number;
}

/** So many columns that each cross one piece of every way listed. */
export interface Pattern {
  ways: Way[];
  columns: number;
}

/** A pattern in use, with its row of the basis's inverse. */
interface Row extends Pattern {
  inverse: number[];
}

/** Takes work, in steps of a few nanoseconds, and says whether there is time for more. */
type Spend = (work: number) => boolean;

function waysOf(kinds: readonly Kind[], column: number, stepsOf: (height: number) => number): Way[] {
  return kinds.flatMap((sides, kind) =>
    waysRound(sides)
      .filter((size) => size.height <= column)
      .map((size) => ({ ...size, kind, steps: stepsOf(size.height) })),
  );
}

/** An unbounded knapsack. */
function dearestColumn(ways: Way[], prices: number[], steps: number): { price: number; ways: Way[] } {
  const best = new Float64Array(steps + 1);
  const last = new Int32Array(steps + 1).fill(-1);
  for (const [index, way] of ways.entries()) {
    const price = prices[way.kind] / way.width;
    for (let room = way.steps; room <= steps && price > 0; room++) {
      if (best[room - way.steps] + price <= best[room]) continue;
      best[room] = best[room - way.steps] + price;
      last[room] = index;
    }
  }
  const taken: Way[] = [];
  for (let room = steps; last[room] >= 0; room -= ways[last[room]].steps) taken.push(ways[last[room]]);
  return { price: best[steps], ways: taken };
}

/** A simplex step. False if no pattern can make way for this one. */
function bringIn(rows: Row[], ways: Way[]): boolean {
  const rates = rows.map(({ inverse }) => ways.reduce((sum, way) => sum + inverse[way.kind] / way.width, 0));
  const limits = rows.map(({ columns }, i) => (rates[i] > TOLERANCE ? columns / rates[i] : Infinity));
  const leaving = limits.indexOf(Math.min(...limits));
  if (leaving < 0 || limits[leaving] === Infinity) return false;
  const entering = rows[leaving].inverse.map((value) => value / rates[leaving]);
  for (const [i, row] of rows.entries()) {
    row.inverse = row.inverse.map((value, j) => value - rates[i] * entering[j]);
    row.columns -= rates[i] * limits[leaving];
  }
  rows[leaving] = { ways, columns: limits[leaving], inverse: entering };
  return true;
}

function solve(
  kinds: readonly Kind[],
  column: number,
  round: (steps: number) => number,
  spend: Spend,
): { width: number; patterns: Pattern[] } {
  const step = Math.ceil(column / MAX_STEPS);
  const steps = Math.floor(column / step);
  const ways = waysOf(kinds, column, (height) => Math.min(steps, round(height / step)));
  if (ways.some((way) => way.steps === 0)) return { width: 0, patterns: [] };
  // At first each kind has columns of its own.
  const rows: Row[] = [];
  for (const [kind, { count }] of kinds.entries()) {
    const prices = kinds.map((_, other) => Number(other === kind));
    const own = dearestColumn(ways, prices, steps);
    if (own.price === 0) return { width: Infinity, patterns: [] };
    rows.push({ ways: own.ways, columns: count / own.price, inverse: prices.map((one) => one / own.price) });
  }
  let width = 0;
  while (spend(ways.length * steps + 20 * kinds.length ** 2)) {
    const prices = kinds.map((_, kind) =>
      Math.max(
        0,
        rows.reduce((sum, row) => sum + row.inverse[kind], 0),
      ),
    );
    const dearest = dearestColumn(ways, prices, steps);
    const total = kinds.reduce((sum, { count }, kind) => sum + count * prices[kind], 0);
    if (dearest.price > 0) width = Math.max(width, total / dearest.price);
    if (!(dearest.price > 1 + TOLERANCE) || !bringIn(rows, dearest.ways)) break;
  }
  return { width, patterns: rows };
}

/** No block of this height is narrower. Heights round down, so every real column is a pattern. */
export const widthByPatterns = (kinds: readonly Kind[], column: number, spend: Spend): number =>
  solve(kinds, column, Math.floor, spend).width;

/** Patterns that take all pieces in few columns, if pieces could be sliced. Heights round up, so each is real. */
export const patternsFor = (kinds: readonly Kind[], column: number, spend: Spend): Pattern[] =>
  solve(kinds, column, Math.ceil, spend).patterns;
