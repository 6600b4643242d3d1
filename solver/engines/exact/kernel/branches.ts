// Which branches a search takes: all, those that its caller claims, or a sample that tells what all would cost.
import { STEPS_A_UNIT, steps } from './basics';
import { claimsBranch } from './host';

/** At each of a sample's levels, one branch in this many is taken. */
const THINNING = 3;

let sampleLevels = 0;
let firstDepth = 0;
/** The deepest at which a branch may be left out; -1 if none is. */
export let lastDepth = -1;
let random: u32 = 0;
/** How many like it the node that is being searched stands for. */
let weight: f64 = 1;
let weighedSteps: i64 = 0;
let estimate: f64 = 0;

/** Makes the searches that follow one sample, or with no levels real searches. */
export function sampleFromNow(levels: i32): void {
  sampleLevels = levels;
  random = 0;
  weighedSteps = steps;
  estimate = 0;
}

/** What the searches since `sampleFromNow` would have cost in full. */
export function estimatedWork(): f64 {
  estimate += weight * <f64>(steps - weighedSteps);
  weighedSteps = steps;
  return estimate / STEPS_A_UNIT;
}

/** A `divideAt` of -1 leaves the search whole. */
export function startBranches(divideAt: i32, sampleFrom: i32): void {
  estimatedWork();
  weight = 1;
  firstDepth = sampleLevels > 0 ? sampleFrom : divideAt;
  lastDepth = sampleLevels > 0 ? sampleFrom + sampleLevels - 1 : divideAt;
}

export function takesBranch(depth: i32): bool {
  return depth > lastDepth || depth < firstDepth || (sampleLevels > 0 ? draws(depth) : claimsBranch());
}

function draws(depth: i32): bool {
  estimatedWork();
  random = random * 1664525 + 1013904223;
  const isTaken = (random >> 16) % THINNING === 0;
  weight = 1;
  for (let level = firstDepth - i32(isTaken); level < depth; level++) weight *= THINNING;
  return isTaken;
}
