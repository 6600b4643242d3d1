// A step of a sweep is an x at which pieces may start. Its active pieces are those that cross it.
// Steps lie one after another in memory, each followed by its active pieces, up to a `top`.
import { MAX_PIECES } from './basics';

@unmanaged
export class Step {
  /** Of the pieces, left of `x`. */
  area: f64;
  /** Which of the first 64 ways may start here. */
  allowed: u64;
  x: i32;
  /** No higher box is left. */
  room: i32;
  /** The rank of the widest kind that has pieces left. */
  widest: i32;
}

@unmanaged
export class Active {
  end: i32;
  height: i32;
  way: i32;
  /** The greatest load of the columns that it has crossed. */
  peak: i32;
}

const STEP_BYTES = 32;
export const ACTIVE_BYTES = 16;
export const firstStep = changetype<Step>(
  memory.data((MAX_PIECES + 2) * (STEP_BYTES + MAX_PIECES * ACTIVE_BYTES), 16),
);

export function firstActive(step: Step): usize {
  return changetype<usize>(step) + STEP_BYTES;
}
