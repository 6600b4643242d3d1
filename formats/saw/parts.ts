// From the centre lines of a sheet's cuts to the parts that they make.
import type { Cut, Offcut, PatternPlacement } from '../../solver/model/index.ts';

export type Rectangle = Offcut;

/** A layout or a pattern. */
export interface Sawable {
  width: number;
  height: number;
  placements: readonly Omit<PatternPlacement, 'rotated'>[];
  cuts: readonly Cut[];
  offcuts?: readonly Offcut[];
}

/** The sheet, or what cuts make of it. One that the blade overhangs has a size below zero. */
export interface Part extends Rectangle {
  /** Whether its own cuts are vertical. */
  isUpright: boolean;
  /** Those that cross it whole, from the left or the bottom, as indexes into the sheet's. */
  cuts: number[];
  /** What lies between them. None, if it is not cut. */
  slices: Part[];
  /** If it is not cut, what it is: one of these, or waste. */
  placement?: Sawable['placements'][number];
  isOffcut?: boolean;
}

/** A part, and what lies in it. */
interface Load {
  part: Part;
  cuts: number[];
  placements: Sawable['placements'][number][];
  offcuts: Offcut[];
}

/** Lengths that differ by less than this share of the sheet differ by float noise. */
const NOISE = 1e-12;
const KERF_WITNESSES = 16;
/** Every level of parts sorts all that lies within it. This much allows some 2,000 levels, more than anyone would saw. */
const MOST_SORTED = 5e6;

/** Rounds away the noise of sums and differences of lengths on this sheet. */
export function denoiser({ width, height }: Sawable): (length: number) => number {
  const scale = 10 ** Math.max(0, 13 - Math.ceil(Math.log10(Math.max(width, height))));
  return (length) => Math.round(length * scale) / scale;
}

/** A layout does not state its kerf, but its cuts run half of it from the pieces. */
export function kerfOf(sheet: Sawable): number {
  let half = Infinity;
  for (const { x1, y1, x2, y2 } of sheet.cuts.slice(0, KERF_WITNESSES)) {
    for (const { x, y, width, height } of sheet.placements) {
      if (x1 === x2 && y < y2 && y + height > y1) half = Math.min(half, Math.max(x - x1, x1 - x - width));
      if (y1 === y2 && x < x2 && x + width > x1) half = Math.min(half, Math.max(y - y1, y1 - y - height));
    }
  }
  return half > 0 && half < Infinity ? denoiser(sheet)(2 * half) : 0;
}

function countBelow(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const loadOf = (x: number, y: number, width: number, height: number): Load => ({
  part: { x, y, width, height, isUpright: false, cuts: [], slices: [] },
  cuts: [],
  placements: [],
  offcuts: [],
});

/** Makes the part's first cut and every other that crosses it the same way. */
function slice(load: Load, cuts: readonly Cut[], kerf: number, tolerance: number): Load[] {
  const { part } = load;
  const isUpright = cuts[load.cuts[0]].x1 === cuts[load.cuts[0]].x2;
  const middleOf = ({ x1, y1, x2, y2 }: Cut): number => (isUpright ? x1 + x2 : y1 + y2) / 2;
  const crosses = (index: number): boolean => {
    const { x1, y1, x2, y2 } = cuts[index];
    return Math.abs(isUpright ? y2 - y1 : x2 - x1) >= (isUpright ? part.height : part.width) - tolerance;
  };
  part.isUpright = isUpright;
  part.cuts = load.cuts.filter(crosses).sort((a, b) => middleOf(cuts[a]) - middleOf(cuts[b]));
  if (!part.cuts.length) return [];

  const lines = part.cuts.map((index) => middleOf(cuts[index]));
  const [start, size] = isUpright ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const loads = [...lines, part[start] + part[size] + kerf / 2].map((line, index) => {
    const from = index ? lines[index - 1] + kerf / 2 : part[start];
    const depth = line - kerf / 2 - from;
    return isUpright ? loadOf(from, part.y, depth, part.height) : loadOf(part.x, from, part.width, depth);
  });
  const around = (box: Rectangle): Load => loads[countBelow(lines, box[start] + box[size] / 2)];
  for (const index of load.cuts)
    if (!crosses(index)) loads[countBelow(lines, middleOf(cuts[index]))].cuts.push(index);
  for (const placement of load.placements) around(placement).placements.push(placement);
  for (const offcut of load.offcuts) around(offcut).offcuts.push(offcut);
  part.slices = loads.map((inner) => inner.part);
  return loads;
}

/** Every part, each before its slices. None, unless the cuts free every piece at its size. */
export function partsOf(sheet: Sawable, kerf: number): Part[] {
  const tolerance = NOISE * Math.max(sheet.width, sheet.height);
  const parts: Part[] = [];
  let sorted = 0;
  const pending: Load[] = [
    {
      part: loadOf(0, 0, sheet.width, sheet.height).part,
      cuts: sheet.cuts.map((_, index) => index),
      placements: [...sheet.placements],
      offcuts: [...(sheet.offcuts ?? [])],
    },
  ];
  for (let load = pending.pop(); load; load = pending.pop()) {
    const { part, cuts, placements, offcuts } = load;
    parts.push(part);
    sorted += cuts.length + placements.length;
    if (sorted > MOST_SORTED) return [];
    if (cuts.length) {
      const inner = slice(load, sheet.cuts, kerf, tolerance);
      if (!inner.length) return [];
      for (const next of inner) pending.push(next);
    } else if (placements.length) {
      const [piece] = placements;
      const misfit = Math.max(Math.abs(piece.width - part.width), Math.abs(piece.height - part.height));
      if (placements.length > 1 || misfit > tolerance) return [];
      part.placement = piece;
    } else part.isOffcut = offcuts.length > 0;
  }
  return parts;
}
