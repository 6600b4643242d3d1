// The boxes of a sweep, as in ../boxes.ts. A slice's slack is the area that its box can waste.
import { Floats, Ints, ROUNDING } from './basics';

const MAX_SLICES = 256;

export const sliceWidth = changetype<Ints>(memory.data(4 * MAX_SLICES));
/** -Infinity if the slice is closed. */
export const slack = changetype<Floats>(memory.data(8 * MAX_SLICES + 8));
export const mostSlackFrom = changetype<Floats>(memory.data(8 * MAX_SLICES + 8));
/** The greatest open height up to each slice; 0 if there is none. */
export const highestOpen = changetype<Ints>(memory.data(4 * MAX_SLICES));
export let sliceCount = 0;
export let low = 0;
export let high = 0;
let shift = 0;

export function clearSlices(lowest: i32, heightShift: i32): void {
  sliceCount = 0;
  low = lowest;
  shift = heightShift;
}

export function addSlice(width: i32, height: i32, isOpen: bool, pieceArea: f64): void {
  const slice = sliceCount++;
  high = height;
  sliceWidth[slice] = width;
  slack[slice] = isOpen ? <f64>width * height * (1 + ROUNDING) - pieceArea : -Infinity;
  highestOpen[slice] = isOpen ? height : slice > 0 ? highestOpen[slice - 1] : 0;
  mostSlackFrom[slice] = mostSlackFrom[slice + 1] = -Infinity;
  for (let i = slice; i >= 0 && mostSlackFrom[i] < slack[slice]; i--) mostSlackFrom[i] = slack[slice];
}

export function sliceOf(height: i32): i32 {
  return (height - low) >> shift;
}

export function lowOf(slice: i32): i32 {
  return low + (slice << shift);
}
