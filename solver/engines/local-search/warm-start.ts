import type { Assignment } from '../shared/assignment.ts';
import type { Recorder } from '../shared/recorder.ts';
import { LocalSearch } from './local-search.ts';

const WARM_START_WORK = 300_000;

/** Offers a good free packing of a small instance within a few milliseconds. */
export function warmStart(assignment: Assignment, recorder: Recorder): void {
  const search = new LocalSearch(assignment, recorder);
  while (search.work < WARM_START_WORK && !recorder.isOver()) search.step();
}
