// The interval of x that each placed piece has. Wherever it lies in there, it covers the columns of its core:
//
//   least       most
//   |-----------[==core==]
//               [==core==]-----------|
import { Ints, lineupHeight, lineupWidth, lineupX, spend } from './basics';
import * as columns from './columns';
import { addDemand } from './demand';
import { stacks } from './stacker';

export const MAX_CORES = 64;
/** On one path. Halving adds at most 32 for each piece. */
const MAX_NARROWINGS = 8192;

export const least = changetype<Ints>(memory.data(4 * MAX_CORES));
export const most = changetype<Ints>(memory.data(4 * MAX_CORES));
export const pieceWidth = changetype<Ints>(memory.data(4 * MAX_CORES));
export const pieceLevel = changetype<Ints>(memory.data(4 * MAX_CORES));
/** Pieces, each with the interval that it had before it was narrowed. */
const trail = changetype<Ints>(memory.data(4 * 3 * (MAX_NARROWINGS + 32 * MAX_CORES)));
export let trailLength = 0;
/** If so, branches were dropped, and the search refutes nothing. */
export let hasOverflowed = false;
/** A bit for each placed piece that has more than one x. */
let loose: u64 = 0;

export function clearCores(): void {
  trailLength = 0;
  loose = 0;
  hasOverflowed = false;
}

export function addCore(piece: i32, from: i32, to: i32): void {
  setInterval(piece, from, to);
  take(piece, to, from + pieceWidth[piece], 1);
}

export function removeCore(piece: i32): void {
  take(piece, most[piece], least[piece] + pieceWidth[piece], -1);
  loose &= ~((<u64>1) << piece);
}

export function narrow(piece: i32, from: i32, to: i32): void {
  trail[trailLength] = piece;
  trail[trailLength + 1] = least[piece];
  trail[trailLength + 2] = most[piece];
  trailLength += 3;
  spend(6);
  take(piece, to, most[piece], 1);
  take(piece, least[piece] + pieceWidth[piece], from + pieceWidth[piece], 1);
  setInterval(piece, from, to);
}

export function undo(mark: i32): void {
  while (trailLength > mark) {
    trailLength -= 3;
    const piece = trail[trailLength];
    const from = trail[trailLength + 1];
    const to = trail[trailLength + 2];
    take(piece, most[piece], to, -1);
    take(piece, from + pieceWidth[piece], least[piece] + pieceWidth[piece], -1);
    setInterval(piece, from, to);
  }
}

/** A piece cannot cover a column that has less room than its height. False if one has no x left. */
export function propagate(): bool {
  for (let waiting = loose; waiting !== 0; ) {
    const piece = <i32>ctz(waiting);
    waiting &= waiting - 1;
    const from = least[piece];
    const to = most[piece];
    const width = pieceWidth[piece];
    const newFrom = columns.afterLastLow(from, to, lineupHeight[piece]);
    const newTo = columns.firstLow(from + width, to + width, lineupHeight[piece]) - width;
    if (newTo - newFrom === to - from) continue;
    if (newFrom > newTo) return false;
    if (trailLength >= 3 * MAX_NARROWINGS) {
      hasOverflowed = true;
      return false;
    }
    narrow(piece, newFrom, newTo);
    waiting = loose & ~((<u64>1) << piece);
  }
  return true;
}

/** The piece with the most area outside its core, if that is more than `area`; else -1. */
export function loosest(area: i64): i32 {
  let found = -1;
  let largest = area;
  for (let waiting = loose; waiting !== 0; waiting &= waiting - 1) {
    const piece = <i32>ctz(waiting);
    const outside = <i64>(most[piece] - least[piece]) * lineupHeight[piece];
    found = select(piece, found, outside > largest);
    largest = max(largest, outside);
  }
  return found;
}

export function coresStack(count: i32, height: i32): bool {
  for (let piece = 0; piece < count; piece++) {
    lineupX[piece] = most[piece];
    lineupWidth[piece] = least[piece] + pieceWidth[piece] - most[piece];
  }
  return stacks(count, height);
}

function setInterval(piece: i32, from: i32, to: i32): void {
  least[piece] = from;
  most[piece] = to;
  loose = (loose & ~((<u64>1) << piece)) | (u64(from < to) << piece);
}

/** Adds columns to a piece's core, or with a `sign` of -1 takes them out. */
function take(piece: i32, from: i32, end: i32, sign: i32): void {
  if (from === end) return;
  const height = sign * lineupHeight[piece];
  columns.take(from, end, height);
  addDemand(pieceLevel[piece], <i64>height * (from - end));
}
