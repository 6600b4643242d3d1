// Judges a layout by the caller's own numbers. It shares no code with the engines or the grid.
import type { AssortmentInput } from '../model/input.ts';
import type { Layout, Placement } from '../model/layout.ts';
import { cutFaults } from './cuts.ts';

const RELATIVE_TOLERANCE = 1e-10;

const isClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
const isAtMost = (a: number, b: number): boolean => a <= b || isClose(a, b);

/** What doubles lose at the far end of the sheet, and what snapping float noise may move. */
const lengthTolerance = ({ width, height }: Layout): number =>
  Math.min(1e-8, RELATIVE_TOLERANCE * Math.max(width, height)) + 8 * Number.EPSILON * Math.max(width, height);

function* placementFaults(input: AssortmentInput, layout: Layout): Generator<string> {
  const clearance = (input.margin ?? 0) - lengthTolerance(layout);
  let next = 0;
  for (const [index, piece] of input.pieces.entries()) {
    for (let copy = 0; copy < (piece.quantity ?? 1); copy++) {
      const placed = layout.placements[next++];
      if (placed?.piece !== index || placed.copy !== copy)
        return yield `copy ${copy} of piece ${index} is missing`;
      const { x, y, width, height, rotated, label } = placed;
      const [along, across] = rotated ? [height, width] : [width, height];
      if (!isClose(along, piece.width) || !isClose(across, piece.height)) yield `piece ${index} changed size`;
      if (rotated && !(piece.canRotate ?? input.allowRotation ?? true)) yield `piece ${index} may not rotate`;
      if (label !== (piece.label ?? null)) yield `piece ${index} lost its label`;
      const nearestEdge = Math.min(x, y, layout.width - x - width, layout.height - y - height);
      if (!(nearestEdge >= clearance)) yield `piece ${index} lies outside the margin`;
    }
  }
  if (next !== layout.placements.length) yield 'there are more placements than pieces';
}

/** Sweeps along x. The pieces under the sweep line are disjoint in y, so only neighbours can clash. */
function* clashFaults(input: AssortmentInput, layout: Layout): Generator<string> {
  const gap = (input.kerf ?? 0) - lengthTolerance(layout);
  const events = layout.placements
    .filter(({ width, height }) => width + gap > 0 && height + gap > 0)
    .flatMap((placed) => [
      { at: placed.x, enters: true, placed },
      { at: placed.x + placed.width + gap, enters: false, placed },
    ])
    .sort((a, b) => a.at - b.at || Number(a.enters) - Number(b.enters));
  const crossed: Placement[] = [];
  for (const { enters, placed } of events) {
    let position = 0;
    for (let end = crossed.length; position < end; ) {
      const middle = (position + end) >> 1;
      if (crossed[middle].y < placed.y) position = middle + 1;
      else end = middle;
    }
    if (!enters) {
      crossed.splice(position, 1);
      continue;
    }
    const clash = [crossed[position - 1], crossed[position]].find(
      (other) => other && other.y < placed.y + placed.height + gap && placed.y < other.y + other.height + gap,
    );
    if (clash) return yield `pieces ${clash.piece} and ${placed.piece} are closer than the kerf`;
    crossed.splice(position, 0, placed);
  }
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
    clashFaults(input, layout),
    sheetFaults(input, layout),
    figureFaults(layout),
    input.guillotine ? cutFaults(layout, input.kerf ?? 0, lengthTolerance(layout)) : [],
  ];
  for (const faults of checks) for (const fault of faults) return fault;
  return undefined;
}
