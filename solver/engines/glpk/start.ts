import { pieceCount } from '../../instance/instance.ts';
import { cheapBound } from '../bounds/index.ts';
import { warmStart } from '../local-search/index.ts';
import type { Assignment } from '../shared/assignment.ts';
import type { Recorder } from '../shared/recorder.ts';
import { Descent } from './descent.ts';
import { loadGlpk } from './program.ts';

/** With no more pieces, the proof takes about as long as a good bound would. */
const QUICK_PIECES = 5;

/** GLPK takes no first solution and tells no bound, so a quick layout sets its cut-offs and stands in if time runs out. */
export async function startDescent(assignment: Assignment, recorder: Recorder): Promise<Descent> {
  warmStart(assignment, recorder);
  if (pieceCount(assignment.instance.kinds) > QUICK_PIECES)
    recorder.raiseBound(cheapBound(assignment.instance));
  return new Descent(await loadGlpk(), assignment.instance, recorder);
}
