// Pieces, offcuts and parts are all grown by the kerf to the right and up, which makes a cut a plain line.
import type { Box } from '../instance/instance.ts';

/** 0 for x, 1 for y. */
export type Axis = 0 | 1;
export const AXES = [0, 1] as const;

export function moved({ low, high }: Box, end: keyof Box, axis: Axis, at: number): Box {
  const [x, y] = end === 'low' ? low : high;
  const corner = axis === 0 ? ([at, y] as const) : ([x, at] as const);
  return end === 'low' ? { low: corner, high } : { low, high: corner };
}

export function boxAround(pieces: Box[]): Box {
  if (pieces.length === 1) return pieces[0];
  // With a plain loop, Node 20 compiles this during the first long call, and then falls out of that code in every call.
  const least = (axis: Axis): number => pieces.reduce((edge, { low }) => Math.min(edge, low[axis]), Infinity);
  const most = (axis: Axis): number =>
    pieces.reduce((edge, { high }) => Math.max(edge, high[axis]), -Infinity);
  return { low: [least(0), least(1)], high: [most(0), most(1)] };
}

/** The groups that edge-to-edge cuts along an axis can separate, in order. */
export function bandsOf(pieces: Box[], axis: Axis): Box[][] {
  const bands: Box[][] = [];
  let reach = -Infinity;
  for (const piece of pieces.toSorted((a, b) => a.low[axis] - b.low[axis])) {
    if (piece.low[axis] >= reach) bands.push([]);
    bands[bands.length - 1].push(piece);
    reach = Math.max(reach, piece.high[axis]);
  }
  return bands;
}

/** Bands that fall equally short of the longest stay together, with those between them, to share one trim. */
export function joinEqualBands(bands: Box[][], axis: Axis): Box[][] {
  const ends = bands.map((band) => boxAround(band).high[1 - axis]);
  const longest = ends.reduce((most, end) => Math.max(most, end));
  const lastEqual: number[] = [];
  const lastWithEnd = new Map<number, number>();
  for (let index = ends.length - 1; index >= 0; index--) {
    if (ends[index] === longest) lastWithEnd.clear();
    lastEqual[index] = lastWithEnd.get(ends[index]) ?? index;
    if (ends[index] < longest) lastWithEnd.set(ends[index], lastEqual[index]);
  }
  const groups: Box[][] = [];
  for (let first = 0, last = 0; first < bands.length; first = ++last) {
    for (let index = first; index <= last; index++) last = Math.max(last, lastEqual[index]);
    groups.push(first === last ? bands[first] : bands.slice(first, last + 1).flat());
  }
  return groups;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.low[0] < b.high[0] && b.low[0] < a.high[0] && a.low[1] < b.high[1] && b.low[1] < a.high[1];
