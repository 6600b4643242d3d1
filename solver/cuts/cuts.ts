// Finds the cuts from the geometry alone, so a stored packing needs nothing else.
// Pieces and parts are all grown by the kerf to the right and up, which makes a cut a plain line.

import type { Box } from '../instance/instance.ts';

/** 0 for x, 1 for y. */
export type Axis = 0 | 1;
const AXES = [0, 1] as const;

/** Divides `part` at a position along an axis. */
export interface Division {
  axis: Axis;
  at: number;
  part: Box;
}

interface Part {
  box: Box;
  pieces: Box[];
}

/** Where a part can be cut either way, both are tried if it has at most this many pieces. */
const TRY_BOTH_WAYS = 16;

function moved({ low, high }: Box, end: keyof Box, axis: Axis, at: number): Box {
  const [x, y] = end === 'low' ? low : high;
  const corner = axis === 0 ? ([at, y] as const) : ([x, at] as const);
  return end === 'low' ? { low: corner, high } : { low, high: corner };
}

function boxAround(pieces: Box[]): Box {
  if (pieces.length === 1) return pieces[0];
  const low: [number, number] = [Infinity, Infinity];
  const high: [number, number] = [-Infinity, -Infinity];
  for (const piece of pieces) {
    for (const axis of AXES) {
      low[axis] = Math.min(low[axis], piece.low[axis]);
      high[axis] = Math.max(high[axis], piece.high[axis]);
    }
  }
  return { low, high };
}

/** Cuts away all that is outside the pieces' box, largest offcut first. No later cut could do that with fewer. */
function trim({ box, pieces }: Part, cuts: Division[]): Box {
  const wanted = boxAround(pieces);
  const trims = [];
  for (const axis of AXES) {
    const length = box.high[1 - axis] - box.low[1 - axis];
    for (const end of ['high', 'low'] as const) {
      const depth = (box[end][axis] - wanted[end][axis]) * (end === 'high' ? 1 : -1);
      // Sizes that are off the grid leave float noise at the sheet's edge.
      if (depth > 4 * Number.EPSILON * Math.abs(box[end][axis]))
        trims.push({ axis, end, offcut: depth * length });
    }
  }
  let part = box;
  for (const { axis, end } of trims.sort((a, b) => b.offcut - a.offcut)) {
    cuts.push({ axis, at: wanted[end][axis], part });
    part = moved(part, end, axis, wanted[end][axis]);
  }
  return part;
}

/** The groups that edge-to-edge cuts along an axis can separate, in order. */
function bandsOf(pieces: Box[], axis: Axis): Box[][] {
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
function joinEqualBands(bands: Box[][], axis: Axis): Box[][] {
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

function separate(box: Box, bands: Box[][], axis: Axis, cuts: Division[]): Part[] {
  let rest = box;
  return joinEqualBands(bands, axis).map((pieces, index, groups) => {
    if (index === groups.length - 1) return { box: rest, pieces };
    const [part, at] = [rest, boxAround(pieces).high[axis]];
    cuts.push({ axis, at, part });
    rest = moved(part, 'low', axis, at);
    return { box: moved(part, 'high', axis, at), pieces };
  });
}

/** The cuts that free every piece: a part's trims, then its parallel cuts, then each new part in turn. */
export function findCuts(sheet: Box, all: Box[]): Division[] {
  const cuts: Division[] = [];
  const pending: Part[] = [{ box: sheet, pieces: all }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { pieces } = part;
    const box = trim(part, cuts);
    if (pieces.length === 1) continue;
    const ways = AXES.map((axis) => ({ axis, bands: bandsOf(pieces, axis) }))
      .filter(({ bands }) => bands.length > 1)
      .sort((a, b) => a.bands.length - b.bands.length);
    if (ways.length === 0) throw new Error('A layout failed verification: no edge-to-edge cut divides it.');
    if (ways.length === 1 || pieces.length > TRY_BOTH_WAYS) {
      pending.push(...separate(box, ways[0].bands, ways[0].axis, cuts).reverse());
      continue;
    }
    const [one, other] = ways.map(({ axis, bands }) => {
      const first: Division[] = [];
      const later = separate(box, bands, axis, first).flatMap((next) => findCuts(next.box, next.pieces));
      return [...first, ...later];
    });
    cuts.push(...(other.length < one.length ? other : one));
  }
  return cuts;
}
