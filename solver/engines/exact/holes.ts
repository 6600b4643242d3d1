import { type Kind, pieceCount, piecesOf, type Size } from '../../instance/instance.ts';
import { emptyPacking, measure, type Packing } from '../../instance/packing.ts';
import type { View } from '../bounds/index.ts';
import { FreeSpace } from '../shared/free-space.ts';

/** Filling holes takes time with the square of the pieces. */
const MAX_HOLE_PIECES = 600;
const HALVINGS = 4;

/** Completes a packing of the largest pieces by dropping the others into what it leaves of a box. */
function fillHoles(largest: Packing, kinds: readonly Kind[], box: Size): Packing | undefined {
  const pieces = piecesOf(kinds);
  const packing = emptyPacking(pieces.length);
  const space = new FreeSpace(box);
  for (const [piece, kind] of pieces.entries()) {
    const [width, height] = largest.turned[piece] ? [kind.height, kind.width] : [kind.width, kind.height];
    const isGiven = piece < largest.x.length;
    const spot = isGiven
      ? { x: largest.x[piece], y: largest.y[piece], width, height }
      : space.cheapestSpot(kind);
    if (!spot) return undefined;
    packing.x[piece] = spot.x;
    packing.y[piece] = spot.y;
    packing.turned[piece] = Number(spot.width !== kind.width);
    space.take(spot);
  }
  return measure(packing, kinds);
}

/** The smallest completion found by widening or heightening the box of the largest pieces, if below `area`. */
export function completeBelow(
  area: number,
  largest: Packing,
  { kinds, sheets, pieceArea }: View,
  goesOn: (work: number) => boolean,
): Packing | undefined {
  const count = pieceCount(kinds);
  if (count > MAX_HOLE_PIECES) return undefined;
  const tryBox = (box: Size): Packing | undefined =>
    goesOn(count * (count + 100)) ? fillHoles(largest, kinds, box) : undefined;
  let best: Packing | undefined;
  for (const [side, other] of [
    ['width', 'height'],
    ['height', 'width'],
  ] as const) {
    const limit = best ? sheets.area(best.width, best.height) : area;
    let least = Math.max(largest[side], Math.ceil(pieceArea / largest[other]));
    let most =
      side === 'width'
        ? sheets.widestBelow(largest.height, limit)
        : sheets.tallestBelow(largest.width, limit);
    for (let tries = 0; least <= most && tries <= HALVINGS + 1; tries++) {
      // The roomiest box first, since if that fails the others will, and then the tightest.
      const length = tries === 0 ? most : tries === 1 ? least : (least + most) >> 1;
      const packing = tryBox({ width: largest.width, height: largest.height, [side]: length });
      best = packing ?? best;
      if (packing) most = packing[side] - 1;
      else least = length + 1;
    }
  }
  return best;
}
