// Engines prove their bound for pieces that are rounded up to whole cells. Any layout of the true sizes can be spread
// out to hold those, each piece staying left of or below the same others, and so cannot spread to less than that bound.

import {
  type Kind,
  leastBlock,
  pieceArea,
  reachOf,
  type Size,
  transposeInstance,
  transposeKinds,
} from '../../instance/instance.ts';
import type { Problem } from '../../instance/problem.ts';
import { cellsWithin, lastWhere, Sheets } from '../../instance/sheets.ts';
import { cheapBound } from './cheap.ts';
import { anyExtents, type Extents, growthOf, listExtents, NOISE } from './extents.ts';

/** A bound that lost less of the proven one is not worth a second try. */
const NEAR = 1e-6;

/** The least sheet of a block that has room for the pieces' area and spreads to `proven` or more. */
function leastSpreadingTo(
  proven: number,
  area: number,
  sheets: Sheets,
  widths: Extents,
  heights: Extents,
  least: Size,
): number {
  let bound = proven;
  for (let index = 0; index < widths.count; index++) {
    const [width, spread] = [widths.exact(index), widths.rounded(index)];
    if (width < least.width * (1 - 2 * NOISE)) continue;
    const lowest = Math.max(least.height, area / width) * (1 - 4 * NOISE);
    const tooLow = lastWhere(
      heights.count,
      (count) => heights.top(count - 1) < lowest || sheets.area(spread, heights.rounded(count - 1)) < proven,
    );
    if (tooLow < heights.count)
      bound = Math.min(bound, sheets.area(width, Math.max(lowest, heights.exact(tooLow))));
  }
  return bound;
}

/** Goes through the widths or the heights that a block can have, if either are few enough. */
function boundByRows({ instance, grid: { trueKinds } }: Problem, proven: number): number {
  const views = [
    { kinds: trueKinds, rules: instance.rules },
    { kinds: transposeKinds(trueKinds), rules: transposeInstance(instance).rules },
  ].map(({ kinds, rules }) => {
    const sheets = new Sheets({ kinds, rules });
    const least = leastBlock(kinds);
    // A wider block has no sheet below the proven one.
    const widest =
      1 + lastWhere(Math.ceil(reachOf(kinds)), (width) => sheets.area(width, least.height) < proven);
    const listed = listExtents(kinds, widest, Math.max(1, cellsWithin(rules.maxWidth, rules)));
    return { sheets, least, listed, widths: listed ?? anyExtents(kinds, widest) };
  });
  const first = views.findIndex(({ listed }) => listed);
  if (first < 0) return 0;
  const { sheets, least, widths } = views[first];
  return leastSpreadingTo(proven, pieceArea(trueKinds), sheets, widths, views[1 - first].widths, least);
}

/** With no limit to pass and no power of two to jump to, a side grows by no more than a row does, and a tick. */
function boundByGrowth({ grid: { trueKinds: kinds, rules } }: Problem, proven: number, least: Size): number {
  if (rules.maxWidth < Infinity || rules.maxHeight < Infinity || rules.powerBase) return 0;
  const growth = Math.max(growthOf(kinds), growthOf(transposeKinds(kinds))) * rules.cell + 1;
  return proven / ((1 + growth / least.width) * (1 + growth / least.height));
}

/** Pieces that are rounded down fit wherever the true ones do. */
function boundRoundedDown({ instance, grid }: Problem): number {
  const kinds = grid.trueKinds.flatMap(({ canTurn, count, ...sides }): Kind[] => {
    const [width, height] = [Math.floor(sides.width), Math.floor(sides.height)];
    return width && height ? [{ width, height, canTurn: canTurn && width !== height, count }] : [];
  });
  return kinds.length ? cheapBound({ ...instance, kinds }) : 0;
}

/** Whether rounding took from a piece a way round that it truly has, so that the engines never tried it. */
function hasLostAWay({ instance, grid }: Problem, sheets: Sheets): boolean {
  return grid.trueKinds.some(({ width, height, canTurn }, kind) => {
    const isLocked = canTurn && !instance.kinds[kind].canTurn;
    const fitsBothWays = sheets.around(width, height) && sheets.around(height, width);
    return isLocked && fitsBothWays && Math.ceil(width) !== Math.ceil(height);
  });
}

/** A bound for the sizes as given, from the one that engines proved and at most `area`. All are in square ticks. */
export function boundForTrueSizes(problem: Problem, proven: number, area: number): number {
  const { trueKinds: kinds, rules, scale } = problem.grid;
  const sheets = new Sheets({ kinds, rules });
  const { width, height } = leastBlock(kinds);
  // Every sheet holds this block, and the pieces' area.
  const least = sheets.around(width, height) ?? { width: 0, height: 0 };
  let bound = Math.max(least.width * least.height, pieceArea(problem.canonical.kinds) * scale * scale);
  if (!hasLostAWay(problem, sheets))
    bound = Math.max(bound, boundByRows(problem, proven), boundByGrowth(problem, proven, least));
  if (bound < Math.min(area, proven) * (1 - NEAR)) bound = Math.max(bound, boundRoundedDown(problem));
  // Sides are padded to whole ticks, so a slightly larger block may need a tick less of each.
  if (rules.maxAspectRatio < Infinity && !rules.powerBase)
    bound *= 1 - 2 / Math.max(2, Math.min(least.width, least.height));
  return bound >= area * (1 - 10 * NOISE) ? area : bound;
}
