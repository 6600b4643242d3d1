// The room left in each column of a box.
import * as cells from './cells';
import * as runs from './runs';

let isCoarse = false;

/** No piece may be higher than `tallest`, either way round. */
export function reset(width: i32, height: i32, tallest: i32): void {
  isCoarse = width <= cells.MAX_CELLS && height <= i16.MAX_VALUE && tallest <= cells.MAX_CELL_ROOM;
  if (isCoarse) cells.reset(width, height);
  else runs.reset(width, height);
}

/** A negative amount gives room back. */
export function take(from: i32, end: i32, amount: i32): void {
  if (isCoarse) cells.take(from, end, amount);
  else runs.take(from, end, amount);
}

/** The first column from `from` that has less room than `needed`; `end` if none before it has. */
export function firstLow(from: i32, end: i32, needed: i32): i32 {
  return isCoarse ? cells.firstLow(from, end, needed) : runs.firstLow(from, end, needed);
}

/** The first column from `from` that has the room; the box's width if none has. */
export function firstHigh(from: i32, needed: i32): i32 {
  return isCoarse ? cells.firstHigh(from, needed) : runs.firstHigh(from, needed);
}

/** The column after the last one before `end` that has less room than `needed`; `from` at the least. */
export function afterLastLow(from: i32, end: i32, needed: i32): i32 {
  return isCoarse ? cells.afterLastLow(from, end, needed) : runs.afterLastLow(from, end, needed);
}

/** The area of the room in the columns that have less of it than `height`. */
export function roomBelow(height: i32): i64 {
  return isCoarse ? cells.roomBelow(height) : runs.roomBelow(height);
}
