import { type Kind, pieceCount, piecesOf, type Size, waysRound } from '../../instance/instance.ts';
import { emptyPacking, measure, type Packing } from '../../instance/packing.ts';
import type { View } from '../bounds/index.ts';

/** Filling holes takes time with the square of the pieces. */
const MAX_HOLE_PIECES = 600;
const HALVINGS = 4;

interface Rectangle extends Size {
  x: number;
  y: number;
}

const contains = (outer: Rectangle, inner: Rectangle): boolean =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The maximal empty rectangles that are left once `taken` is cut out of them (Jylänki 2010). */
function without(holes: Rectangle[], taken: Rectangle): Rectangle[] {
  const whole = holes.filter((hole) => !overlaps(hole, taken));
  const [right, top] = [taken.x + taken.width, taken.y + taken.height];
  const parts = holes
    .filter((hole) => overlaps(hole, taken))
    .flatMap((hole) => [
      { ...hole, width: taken.x - hole.x },
      { ...hole, height: taken.y - hole.y },
      { ...hole, x: right, width: hole.x + hole.width - right },
      { ...hole, y: top, height: hole.y + hole.height - top },
    ])
    .filter(({ width, height }) => width > 0 && height > 0)
    .sort((a, b) => b.width * b.height - a.width * a.height);
  for (const part of parts) if (!whole.some((hole) => contains(hole, part))) whole.push(part);
  return whole;
}

/** The corner of the hole that leaves the least beside the piece. */
function snuggestSpot(holes: Rectangle[], kind: Kind): Rectangle | undefined {
  let spot: Rectangle | undefined;
  let leastSpare = Infinity;
  for (const { width, height } of waysRound(kind)) {
    for (const hole of holes) {
      const spare = Math.min(hole.width - width, hole.height - height);
      if (spare < 0 || spare >= leastSpare) continue;
      spot = { x: hole.x, y: hole.y, width, height };
      leastSpare = spare;
    }
  }
  return spot;
}

/** Completes a packing of the largest pieces by dropping the others into what it leaves of a box. */
function fillHoles(largest: Packing, kinds: readonly Kind[], box: Size): Packing | undefined {
  const pieces = piecesOf(kinds);
  const packing = emptyPacking(pieces.length);
  let holes = [{ x: 0, y: 0, width: box.width, height: box.height }];
  for (const [piece, kind] of pieces.entries()) {
    const [width, height] = largest.turned[piece] ? [kind.height, kind.width] : [kind.width, kind.height];
    const isGiven = piece < largest.x.length;
    const spot = isGiven
      ? { x: largest.x[piece], y: largest.y[piece], width, height }
      : snuggestSpot(holes, kind);
    if (!spot) return undefined;
    packing.x[piece] = spot.x;
    packing.y[piece] = spot.y;
    packing.turned[piece] = Number(spot.width !== kind.width);
    holes = without(holes, spot);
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
