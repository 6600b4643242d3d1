// Which heights of box the waste left of a step still allows.
//
// In a layout or in its mirror image, half of the pieces' area lies in the left half of the box, and moving area
// to the left keeps it there. Up to the x where half of the area is placed, at most half of the slack is wasted.
import { ROUNDING } from './basics';
import { high, highestOpen, lowOf, mostSlackFrom, slack, sliceOf } from './slices';
import { Step } from './step';

let halfArea: f64 = 0;

export function startWaste(pieceArea: f64): void {
  halfArea = pieceArea / 2;
}

/** False spares most calls of `leastHeight`. */
export function mayClose(step: Step, load: i32, height: i32, x: i32): bool {
  const area = step.area + <f64>load * (x - step.x);
  return (<f64>height * x - area) * (1 + i32(area <= halfArea)) <= mostSlackFrom[sliceOf(height)];
}

/** From `least` up, the first that can afford this load on the columns from the step to `x`; -1 if none can. */
export function leastHeight(step: Step, load: i32, least: i32, x: i32): i32 {
  const area = step.area + <f64>load * (x - step.x);
  let earlyX: f64 = 0;
  let earlyArea: f64 = 0;
  if (step.area < halfArea) {
    earlyX = area <= halfArea ? <f64>x : (step.x + (halfArea - step.area) / load) * (1 - ROUNDING);
    earlyArea = area <= halfArea ? area : halfArea;
  }
  let height = least;
  let slice = sliceOf(height);
  while (true) {
    const whole = <f64>height * x - area;
    const early = 2 * (<f64>height * earlyX - earlyArea);
    if (whole <= slack[slice] && early <= slack[slice]) return height;
    if (whole > mostSlackFrom[slice] || early > mostSlackFrom[slice]) return -1;
    height = lowOf(++slice);
  }
}

/** A higher box would have wasted more than its slack before this step. */
export function greatestHeight(step: Step, least: i32): i32 {
  const allowed = mostSlackFrom[sliceOf(least)] * (step.area <= halfArea ? 0.5 : 1);
  const limit = (allowed + step.area) / step.x + 1e-3;
  const height = limit < high ? max(least, <i32>limit) : high;
  return min(height, highestOpen[sliceOf(height)]);
}
