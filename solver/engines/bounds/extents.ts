import { type Kind, waysRound } from '../../instance/instance.ts';

/** Listing stops after so many sums. */
const MAX_WORK = 100_000;
/** More than the float noise in any sum here. */
export const NOISE = 1e-12;

/**
 * How wide a block can be, in cells and in rising order. With its pieces pushed together, that is the
 * length of a row of them. Round the pieces up, and no row that was no longer passes `rounded`.
 */
export interface Extents {
  count: number;
  /** An entry stands for the widths from `exact` to `top`. */
  exact(index: number): number;
  top(index: number): number;
  rounded(index: number): number;
}

/** The most that rounding up adds to a row. */
export const growthOf = (kinds: readonly Kind[]): number =>
  kinds.reduce(
    (sum, kind) =>
      sum + kind.count * Math.max(...waysRound(kind).map((way) => Math.ceil(way.width) - way.width)),
    0,
  );

/** Every row up to `longest`, unless there are too many. No piece is rounded to more than `limit`. */
export function listExtents(kinds: readonly Kind[], longest: number, limit: number): Extents | undefined {
  const rows = new Map([[0, 0]]);
  let work = 0;
  for (const kind of kinds) {
    const lengths = waysRound(kind).map((way) => way.width);
    for (let copy = 0; copy < kind.count; copy++) {
      work += rows.size * lengths.length;
      if (work > MAX_WORK) return undefined;
      for (const [exact, rounded] of [...rows]) {
        for (const length of lengths) {
          const [sum, roundedSum] = [exact + length, rounded + Math.min(limit, Math.ceil(length))];
          if (sum * (1 - NOISE) <= longest) rows.set(sum, Math.max(roundedSum, rows.get(sum) ?? 0));
        }
      }
    }
  }
  const exact = Float64Array.from(rows.keys()).sort();
  const rounded = exact.map((sum) => rows.get(sum) ?? 0);
  for (let index = 1; index < rounded.length; index++)
    rounded[index] = Math.max(rounded[index], rounded[index - 1]);
  return {
    count: exact.length,
    exact: (index) => exact[index] * (1 - NOISE),
    top: (index) => exact[index],
    rounded: (index) => rounded[index],
  };
}

/** Stands in for a list that is too long: each whole number answers for the lengths up to the next. */
export function anyExtents(kinds: readonly Kind[], longest: number): Extents {
  const growth = Math.ceil(growthOf(kinds)) + 1;
  return {
    count: longest + 1,
    exact: (index) => index,
    top: (index) => index + 1,
    rounded: (index) => index + growth,
  };
}
