import { pieceCount } from '../../instance/instance.ts';
import { cheapBound } from '../bounds/index.ts';
import { ExactSearch } from '../exact/index.ts';
import { LocalSearch } from '../local-search/index.ts';
import type { Assignment, Engine } from '../shared/assignment.ts';
import { power } from '../shared/power.ts';
import type { Recorder } from '../shared/recorder.ts';

/** The local search's work before the exact search starts, for each piece. */
const HEAD_START = 10_000;
/** The exact search's share of the time while a proof is in reach, in doubt, or out of reach. */
const HOPEFUL_SHARE = 0.85;
const EVEN_SHARE = 0.5;
const HOPELESS_SHARE = 0.04;
/** With more pieces, a proof is in reach only once the bound has been seen to rise fast enough. */
const PROVABLE_PIECES = 28;
/** The share of the time for which a proof is taken to be in reach without such evidence. */
const TRIAL_PERIOD = 0.15;
/** A bound that has closed less of the gap is no evidence. */
const LEAST_CLOSED = 0.3;
/** The time to close the gap grows at least as this power of the part that is closed. */
const COST_EXPONENT = 3;

export const runLocalSearch: Engine = (assignment, recorder) => {
  const search = new LocalSearch(assignment, recorder);
  if (!recorder.isOver()) search.step();
  if (!recorder.isOver()) recorder.raiseBound(cheapBound(assignment.instance));
  while (!recorder.isOver()) search.step();
  return 'LOCAL_SEARCH';
};

/**
 * Runs the exact search for its share of one thread's time. The local search finds it layouts to beat.
 * Returns the bound that took no search.
 */
function interleave(
  assignment: Assignment,
  recorder: Recorder,
  exactShare: (floor: number) => number,
): number {
  const local = new LocalSearch(assignment, recorder);
  if (!recorder.isOver()) local.step();
  if (recorder.isStopped()) return Infinity;
  const floor = cheapBound(assignment.instance);
  recorder.raiseBound(floor);

  let localAllowance = HEAD_START * pieceCount(assignment.instance.kinds);
  let paidFor = 0;
  const catchUp = (): void => {
    localAllowance += (exact.work - paidFor) * (1 / exactShare(floor) - 1);
    // A unit of the exact search's work takes as long as three of the board's.
    recorder.board.spend(3 * (exact.work - paidFor));
    paidFor = exact.work;
    while (local.work < localAllowance && !recorder.isOver()) local.step();
  };
  const exact: ExactSearch = new ExactSearch(assignment, recorder, catchUp);
  for (catchUp(); !recorder.isOver(); catchUp()) {
    if (!exact.step()) local.step();
  }
  if (!recorder.isStopped()) exact.settleTie();
  return floor;
}

export const runBranchAndBound: Engine = (assignment, recorder) => {
  interleave(assignment, recorder, () => HOPEFUL_SHARE);
  return 'BRANCH_AND_BOUND';
};

/** Gives the time to whichever search can still gain. */
export const runBoth: Engine = (assignment, recorder) => {
  const allowedMs = recorder.board.remainingMs();
  const isSmall = pieceCount(assignment.instance.kinds) <= PROVABLE_PIECES;
  const floor = interleave(assignment, recorder, (floor) => {
    const used = 1 - recorder.board.remainingMs() / allowedMs;
    const best = recorder.bestArea();
    if (best === Infinity) return isSmall ? EVEN_SHARE : HOPELESS_SHARE;
    const closed = (recorder.board.bound() - floor) / (best - floor);
    if (isSmall && used < TRIAL_PERIOD) return HOPEFUL_SHARE;
    if (closed < LEAST_CLOSED) return HOPELESS_SHARE;
    // The gap may also close from above, and on a small input the exact search finds the better layouts.
    return power(closed, COST_EXPONENT) > used ? HOPEFUL_SHARE : isSmall ? EVEN_SHARE : HOPELESS_SHARE;
  });
  return recorder.board.bound() > floor ? 'BRANCH_AND_BOUND' : 'LOCAL_SEARCH';
};
