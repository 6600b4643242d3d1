// The room as runs of equal columns, whose cost does not grow with the sizes' precision.
// columns.ts says what each function does.
import { Ints, MAX_PIECES, spend } from './basics';

/** Run `i` ends where run `i + 1` starts. */
const start = changetype<Ints>(memory.data(4 * MAX_PIECES));
const room = changetype<Ints>(memory.data(4 * MAX_PIECES));
let runs = 0;

export function reset(width: i32, height: i32): void {
  runs = 1;
  start[0] = 0;
  start[1] = width;
  room[0] = height;
}

export function take(from: i32, end: i32, amount: i32): void {
  if (from >= end) return;
  spend(13);
  const first = split(from, 0);
  const last = split(end, first);
  for (let run = first; run < last; run++) room[run] -= amount;
  join(last);
  join(first);
}

export function firstLow(from: i32, end: i32, needed: i32): i32 {
  for (let run = 0; start[run] < end; run++) {
    if (room[run] < needed && start[run + 1] > from) return max(from, start[run]);
  }
  return end;
}

export function firstHigh(from: i32, needed: i32): i32 {
  for (let run = 0; run < runs; run++) {
    if (room[run] >= needed && start[run + 1] > from) return max(from, start[run]);
  }
  return start[runs];
}

export function afterLastLow(from: i32, end: i32, needed: i32): i32 {
  for (let run = runs - 1; start[run + 1] > from; run--) {
    if (room[run] < needed && start[run] < end) return min(end, start[run + 1]);
  }
  return from;
}

export function roomBelow(height: i32): i64 {
  let area: i64 = 0;
  for (let run = 0; run < runs; run++) {
    area += <i64>(room[run] & -i32(room[run] < height)) * (start[run + 1] - start[run]);
  }
  return area;
}

/** The run that starts at `x`, which is `run` or a later one. */
function split(x: i32, run: i32): i32 {
  let at = run;
  while (start[at] < x) at++;
  if (start[at] === x) return at;
  for (let i = ++runs; i >= at; i--) {
    start[i] = start[i - 1];
    room[i] = room[i - 1];
  }
  start[at] = x;
  return at;
}

function join(run: i32): void {
  if (run === 0 || run === runs || room[run] !== room[run - 1]) return;
  for (let i = run; i < runs; i++) {
    start[i] = start[i + 1];
    room[i] = room[i + 1];
  }
  runs--;
}
