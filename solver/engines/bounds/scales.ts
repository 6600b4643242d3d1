// A scale gives each height a value, so that no column of a block holds more than the column's own value.
// Summed over all columns, the pieces' value then bounds the block's width (Fekete and Schepers 2004).
import type { Kind } from '../../instance/instance.ts';

const MOST_SHARES = 8;
const THRESHOLDS = 12;

type Scale = (height: number) => number;

/** A height is worth the whole `shares + 1`ths of the column that it exceeds. A column exceeds only `shares`. */
const byShares =
  (column: number, shares: number): Scale =>
  (height) =>
    (Math.ceil((height * (shares + 1)) / column) - 1) / shares;

/** A piece that leaves less than `least` takes the whole column, and one below `least` takes nothing. */
const byThreshold =
  (column: number, least: number): Scale =>
  (height) =>
    height > column - least ? 1 : height < least ? 0 : height / column;

function widthBy(scale: Scale, kinds: readonly Kind[], column: number): number {
  let total = 0;
  for (const { width, height, canTurn, count } of kinds) {
    const upright = height <= column ? scale(height) * width : Infinity;
    total += count * Math.min(upright, canTurn && width <= column ? scale(width) * height : Infinity);
  }
  return total;
}

/** No block of this height is narrower, by a fixed family of scales. */
export function widthByScales(kinds: readonly Kind[], column: number): number {
  const stride = Math.ceil(kinds.length / THRESHOLDS);
  const thresholds = kinds
    .filter((_, index) => index % stride === 0)
    .map(({ height }) => Math.min(height, column - height + 1))
    .filter((least) => least > 0 && 2 * least <= column);
  const scales = [
    ...Array.from({ length: MOST_SHARES }, (_, index) => byShares(column, index + 1)),
    ...thresholds.map((least) => byThreshold(column, least)),
  ];
  return Math.max(...scales.map((scale) => widthBy(scale, kinds, column)));
}

/** In steps of a few nanoseconds. */
export const scalesWork = (kinds: readonly Kind[]): number => 4 * kinds.length * (MOST_SHARES + THRESHOLDS);
