// Judges a layout by the caller's own numbers. It shares no code with the engines or the grid.
import type { AssortmentInput } from '../model/input.ts';
import type { Layout } from '../model/layout.ts';
import { cutFaults } from './cuts.ts';
import { clashFaults, isAtMost, isClose, lengthTolerance, pieceFaults } from './geometry.ts';

function* placementFaults(input: AssortmentInput, layout: Layout): Generator<string> {
  const clearance = (input.margin ?? 0) - lengthTolerance(layout);
  let next = 0;
  for (const [index, piece] of input.pieces.entries()) {
    for (let copy = 0; copy < (piece.quantity ?? 1); copy++) {
      const placed = layout.placements[next++];
      if (placed?.piece !== index || placed.copy !== copy)
        return yield `copy ${copy} of piece ${index} is missing`;
      yield* pieceFaults(piece, placed, input.allowRotation);
      const { x, y, width, height } = placed;
      const nearestEdge = Math.min(x, y, layout.width - x - width, layout.height - y - height);
      if (!(nearestEdge >= clearance)) yield `piece ${index} lies outside the margin`;
    }
  }
  if (next !== layout.placements.length) yield 'there are more placements than pieces';
}

function* sheetFaults(input: AssortmentInput, { width, height }: Layout): Generator<string> {
  const sheet = input.sheet ?? {};
  if (!isAtMost(sheet.width ?? sheet.minWidth ?? 0, width)) yield 'the sheet is too narrow';
  if (!isAtMost(width, sheet.width ?? sheet.maxWidth ?? Number.MAX_VALUE)) yield 'the sheet is too wide';
  if (!isAtMost(sheet.height ?? sheet.minHeight ?? 0, height)) yield 'the sheet is too low';
  if (!isAtMost(height, sheet.height ?? sheet.maxHeight ?? Number.MAX_VALUE)) yield 'the sheet is too high';
  if (!isAtMost(Math.max(width / height, height / width), sheet.maxAspectRatio ?? Infinity)) {
    yield 'the sheet is too oblong';
  }
  if (sheet.powerOfTwo && ![width, height].every((side) => 2 ** Math.round(Math.log2(side)) === side)) {
    yield 'a side is not a power of two';
  }
}

function* figureFaults({
  width,
  height,
  area,
  fill,
  lowerBound,
  status,
  placements,
}: Layout): Generator<string> {
  const used = placements.reduce((sum, placed) => sum + placed.width * placed.height, 0);
  if (!isClose(area, width * height)) yield 'the area is not width times height';
  if (!(Math.abs(fill * area - used) <= 1e-9 * area)) yield 'the fill is wrong';
  if (!(lowerBound <= area)) yield 'the lower bound is above the area';
  if ((status === 'OPTIMAL') !== (lowerBound === area)) yield 'the status does not follow from the bound';
}

/** The first thing wrong with a layout, if anything is. */
export function findFault(input: AssortmentInput, layout: Layout): string | undefined {
  const checks = [
    placementFaults(input, layout),
    clashFaults(layout.placements, (input.kerf ?? 0) - lengthTolerance(layout)),
    sheetFaults(input, layout),
    figureFaults(layout),
    input.guillotine ? cutFaults(layout, input.kerf ?? 0, lengthTolerance(layout)) : [],
  ];
  for (const faults of checks) for (const fault of faults) return fault;
  return undefined;
}
