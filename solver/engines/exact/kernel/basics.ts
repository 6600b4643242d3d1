import { report } from './host';

// Arrays lie at fixed addresses, so nothing is ever allocated.
export type Ints = StaticArray<i32>;
export type Words = StaticArray<u64>;
export type Floats = StaticArray<f64>;

export const MAX_PIECES = 256;
export const NOWHERE = i32.MAX_VALUE;
/** Keeps a comparison on the safe side where doubles may have rounded. */
export const ROUNDING = 1e-14;

// The lineup: pieces that have their x and their way round. The stacker gives them their y.
export const lineupKind = changetype<Ints>(memory.data(4 * MAX_PIECES));
export const lineupX = changetype<Ints>(memory.data(4 * MAX_PIECES));
export const lineupY = changetype<Ints>(memory.data(4 * MAX_PIECES));
export const lineupWidth = changetype<Ints>(memory.data(4 * MAX_PIECES));
export const lineupHeight = changetype<Ints>(memory.data(4 * MAX_PIECES));

/** Steps are counted in quarters of the caller's unit of work. */
export const STEPS_A_UNIT = 4;
const BATCH = 4096 * STEPS_A_UNIT;
export let steps: i64 = 0;
let reportAt: i64 = BATCH;

export function spend(more: i32): void {
  steps += more;
  if (steps >= reportAt) report(takeWork());
}

/** The work that has not been reported yet. */
export function takeWork(): i32 {
  const work = <i32>(steps + BATCH - reportAt) / STEPS_A_UNIT;
  reportAt = steps + BATCH;
  return work;
}
