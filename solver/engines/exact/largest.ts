// Boxes that cannot hold the largest pieces cannot hold all, and each small piece multiplies a sweep's cost.
import { type Kind, pieceArea, pieceCount } from '../../instance/instance.ts';
import type { Boxes } from './boxes.ts';
import { MAX_PIECES } from './kernel.ts';

/** So few pieces are quick to sweep however much they may waste. */
const FEW_PIECES = 6;
/** Leaving out a piece adds its area to the slack. Past this share of the slack, that costs more than it saves. */
const SMALL_SHARE = 0.7;

export function largestOf(kinds: readonly Kind[], pieces: number): Kind[] {
  const largest: Kind[] = [];
  for (let left = pieces; left > 0; left -= largest[largest.length - 1].count) {
    const kind = kinds[largest.length];
    largest.push({ ...kind, count: Math.min(left, kind.count) });
  }
  return largest;
}

/** How many pieces to sweep once the largest `fitting` are known to fit; no more than that if none is left to add. */
export function piecesToSweep(kinds: readonly Kind[], { slices }: Boxes, fitting: number): number {
  const most = Math.min(MAX_PIECES, pieceCount(kinds));
  let pieces = Math.min(most, Math.max(FEW_PIECES, fitting + Math.ceil((fitting + 1) / 24)));
  if (pieces <= FEW_PIECES) return pieces;
  const room = slices.reduce((area, { width, high, isOpen }) => Math.max(area, isOpen ? width * high : 0), 0);
  for (let area = pieceArea(largestOf(kinds, pieces)); pieces < most; pieces++) {
    const withNext = pieceArea(largestOf(kinds, pieces + 1));
    if (withNext - area < SMALL_SHARE * (room - withNext)) break;
    area = withNext;
  }
  return pieces;
}
