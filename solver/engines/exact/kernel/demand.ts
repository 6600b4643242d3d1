// The pieces' area that is not yet in any column, by the room that it needs. Room in a column is waste unless
// a piece that is low enough has area left to fill it (Korf 2003).
import { Ints, MAX_PIECES, spend } from './basics';
import { roomBelow } from './columns';

/** The heights that pieces can have, rising. A height's place here is its level. */
const heights = changetype<Ints>(memory.data(4 * MAX_PIECES));
const areas = changetype<StaticArray<i64>>(memory.data(8 * MAX_PIECES));
let levels = 0;
let total: i64 = 0;

export function clearLevels(): void {
  levels = 0;
}

export function addLevel(height: i32): void {
  const at = levelOf(height);
  if (at < levels && heights[at] === height) return;
  for (let i = levels++; i > at; i--) heights[i] = heights[i - 1];
  heights[at] = height;
}

export function levelOf(height: i32): i32 {
  let level = 0;
  while (level < levels && heights[level] < height) level++;
  return level;
}

export function tallest(): i32 {
  return heights[levels - 1];
}

export function clearDemand(): void {
  for (let level = 0; level < levels; level++) areas[level] = 0;
  total = 0;
}

export function addDemand(level: i32, area: i64): void {
  areas[level] += area;
  total += area;
}

/** Whether the room below some level exceeds the demand below it by more than the slack. */
export function wastesMoreThan(slack: i64): bool {
  let usable = total + slack;
  let room = i64.MAX_VALUE;
  for (let level = levels - 1; level >= 0; level--) {
    usable -= areas[level];
    // There is no more room below this level than below the last that was measured.
    if (room <= usable) continue;
    spend(2);
    room = roomBelow(heights[level]);
    if (room > usable) return true;
    if (room <= slack) break;
  }
  return false;
}
