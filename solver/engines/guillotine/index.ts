import { type Instance, pieceCount } from '../../instance/instance.ts';
import { cheapBound } from '../bounds/index.ts';
import type { Assignment, Engine } from '../shared/assignment.ts';
import type { Recorder } from '../shared/recorder.ts';
import { ExactSearch, FEW_SPLITS, isWithinReach } from './exact/exact-search.ts';
import { countSplits } from './exact/subsets.ts';
import { SawnSearch } from './sawn-search.ts';
import type { StripSearch } from './strips/strip-search.ts';

export { BeamFiller } from './strips/beam-filler.ts';
export { SawnSearch };

// Amounts of work. A core does about 100,000 in a millisecond.
const TURN = 300_000;
const MAX_HEAD_START = 20_000_000;
const EXACT_TIE_BREAK = 15_000_000;
const TIE_BREAK = { perPiece: 100_000, most: 5_000_000 };

export const isQuickToProve = ({ kinds }: Instance): boolean => countSplits(kinds) <= FEW_SPLITS;

/** The area is settled, so looks for fewer cuts. The first thread does so briefly, and its return ends the search. */
function breakTies(strips: StripSearch, { instance, thread }: Assignment, recorder: Recorder): void {
  const work =
    thread === 0 ? Math.min(TIE_BREAK.most, TIE_BREAK.perPiece * pieceCount(instance.kinds)) : Infinity;
  const end = strips.work + work;
  while (recorder.bestArea() < Infinity && strips.work < end && !recorder.isStopped()) strips.seekFewerCuts();
}

export const runGuillotineLocal: Engine = (assignment, recorder) => {
  const strips = new SawnSearch(assignment, recorder);
  if (!recorder.isOver()) strips.step();
  if (assignment.thread === 0) recorder.raiseBound(cheapBound(assignment.instance));
  while (!recorder.isOver()) strips.step();
  breakTies(strips.whole, assignment, recorder);
  return 'LOCAL_SEARCH';
};

/** The exact search on the first thread, if it has a chance, and the anytime search on the others. */
export const runGuillotine: Engine = (assignment, recorder) => {
  const { instance, thread, threads } = assignment;
  if (thread > 0 || !isWithinReach(instance, recorder.board.remainingMs()))
    return runGuillotineLocal(assignment, recorder);
  const strips = new SawnSearch(assignment, recorder);
  const improveUntil = (work: number): void => {
    while (strips.work < work && !recorder.isOver()) strips.step();
  };
  recorder.raiseBound(cheapBound(instance));
  // The better the sheet to beat, the fewer blocks the exact search has to keep.
  const headStart = Math.min(MAX_HEAD_START, 5 * countSplits(instance.kinds));
  improveUntil(headStart);
  const exact = new ExactSearch(instance, recorder);
  for (let work = 0; !exact.isOver && !recorder.isOver(); work += TURN) {
    exact.advance(TURN);
    if (threads === 1) improveUntil(headStart + work / 4);
  }
  for (let work = 0; !exact.isOver && work < EXACT_TIE_BREAK && !recorder.isStopped(); work += TURN)
    exact.advance(TURN);
  improveUntil(Infinity);
  breakTies(strips.whole, assignment, recorder);
  return 'BRANCH_AND_BOUND';
};
