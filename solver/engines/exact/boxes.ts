import { MAX_REACH, type Size } from '../../instance/instance.ts';
import { lastWhere } from '../../instance/sheets.ts';
import { type Band, leastAreaIn, narrowestIn } from '../bounds/index.ts';

/** Boxes whose height is from `low` to `high`, all inside the box of `width` by `high`. */
export interface Slice {
  low: number;
  high: number;
  width: number;
  /** False if its box need not be searched. */
  isOpen: boolean;
}

/** The boxes to refute in one search. Slices are 2 ** `shift` high, rise without a gap, and never widen. */
export interface Boxes {
  slices: Slice[];
  shift: number;
  target: number;
  /** The band's bound once every slice is refuted, which may lie above the target. */
  bound: number;
  /** The width of one box around those to refute at these heights; 0 if there are none. */
  widthAround: (low: number, high: number) => number;
}

/** Every height has a slice of its own until there would be more than this. */
export const MAX_SLICES = 256;

/** Covers the band's boxes whose sheets have an area of `refuted` or more, and less than `target`. */
export function boxesBetween(band: Band, refuted: number, target: number): Boxes {
  const { view } = band;
  let shift = 0;
  while ((band.high - band.low) >> shift >= MAX_SLICES) shift++;
  const widestIn = (part: Band): number => {
    const narrowest = narrowestIn(part);
    const spare = countWhile((more) => leastAreaIn(part, narrowest + more) < target);
    return spare > 0 ? narrowest + spare - 1 : 0;
  };
  const isOpen = (width: number, high: number): boolean =>
    width > 0 && view.sheets.area(width, high) >= refuted;
  const slices: Slice[] = [];
  let bound = Infinity;
  for (let low = band.low; low <= band.high; low += 2 ** shift) {
    const part = { view, low, high: Math.min(band.high, low + 2 ** shift - 1) };
    const width = widestIn(part);
    bound = Math.min(bound, leastAreaIn(part, Math.max(narrowestIn(part), width + 1)));
    slices.push({ low, high: part.high, width, isOpen: isOpen(width, part.high) });
  }
  closeNested(slices);
  const widthAround = (low: number, high: number): number => {
    const width = widestIn({ view, low, high });
    return isOpen(width, high) ? width : 0;
  };
  return { slices, shift, target, bound: Math.max(bound, target), widthAround };
}

/** How many numbers from 0 pass a test that is true at first and then false. Quick when they are few. */
function countWhile(holds: (value: number) => boolean): number {
  let failing = 0;
  while (holds(failing)) failing = Math.min(MAX_REACH, 4 * failing + 3);
  return lastWhere(failing, (count) => holds(count - 1));
}

/** A refuted box refutes all that fit inside it. */
function closeNested(slices: Slice[]): void {
  let widthAbove = 0;
  for (const slice of slices.toReversed()) {
    if (slice.width <= widthAbove) slice.isOpen = false;
    widthAbove = slice.width = Math.max(widthAbove, slice.width);
  }
}

export const oneBox = ({ width, height }: Size): Boxes => ({
  slices: [{ low: height, high: height, width, isOpen: true }],
  shift: 0,
  target: 0,
  bound: 0,
  widthAround: () => width,
});
