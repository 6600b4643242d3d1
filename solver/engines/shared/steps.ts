import type { PlanRecorder } from './plan-recorder.ts';

/** About a millisecond. */
const STEP_WORK = 100_000;

/** Runs a generator that yields the work it does for one step. False once it has ended. */
export function advance(run: Iterator<number>, recorder: PlanRecorder): boolean {
  let work = 0;
  let isDone = false;
  while (work < STEP_WORK && !isDone) {
    const next = run.next();
    isDone = next.done === true;
    if (!next.done) work += next.value + 3;
  }
  recorder.spend(work);
  return !isDone;
}
