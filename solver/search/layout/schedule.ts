import { isQuickToProve } from '../../engines/guillotine/index.ts';
import { type Instance, pieceCount } from '../../instance/instance.ts';
import { AssortmentError } from '../../model/errors.ts';
import type { Method, NamedMethod, SearchOptions } from '../../model/input.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Task } from '../question.ts';

const AUTO_GLPK_PIECES = 5;
/** How long AUTO leaves GLPK alone before the exact search joins it, so that a proof comes even when GLPK is slow. */
const GLPK_HEAD_START = { share: 0.4, mostMs: 1500 };

export interface Schedule {
  /** What the layout is credited to unless an engine ends the search with a proof. */
  method: NamedMethod;
  tasks: Task[];
}

/** Refuses a method that cannot honour the instance, and names one that can. */
export function checkMethod(instance: Instance, method: Method): void {
  if (method !== 'THREE_STAGE' && method !== 'LI_CHANG') return;
  const count = pieceCount(instance.kinds);
  if (count > LIMITS.glpkPieces) {
    const message = `${method} takes at most ${LIMITS.glpkPieces} pieces, and there are ${count}. Use AUTO.`;
    throw new AssortmentError('LIMIT_EXCEEDED', message, 'options.method');
  }
  if (instance.guillotine) {
    const message = `${method} cannot keep to guillotine cuts. Use AUTO or BRANCH_AND_BOUND.`;
    throw new AssortmentError('BAD_INPUT', message, 'options.method');
  }
}

function scheduleGuillotine(instance: Instance, method: Method, cores: number): Schedule {
  if (method === 'LOCAL_SEARCH') return { method, tasks: [{ engine: 'guillotineLocal', threads: cores }] };
  // A quick proof needs no second thread, and without one the same input always gets the same layout.
  const threads = isQuickToProve(instance) ? 1 : cores;
  return { method: method === 'AUTO' ? 'LOCAL_SEARCH' : method, tasks: [{ engine: 'guillotine', threads }] };
}

/** Decides which engines run, on how many of the `cores`. */
export function scheduleSearch(
  instance: Instance,
  { method, timeLimitMs, workLimit }: SearchOptions,
  cores: number,
): Schedule {
  checkMethod(instance, method);
  if (instance.guillotine) return scheduleGuillotine(instance, method, cores);
  const threeStage: Task = { engine: 'threeStage', threads: 1 };
  if (method === 'THREE_STAGE') return { method, tasks: [threeStage] };
  if (method === 'LI_CHANG') return { method, tasks: [{ engine: 'liChang', threads: 1 }] };
  if (method === 'AUTO' && !workLimit && pieceCount(instance.kinds) <= AUTO_GLPK_PIECES) {
    const delayMs = Math.min(GLPK_HEAD_START.mostMs, GLPK_HEAD_START.share * timeLimitMs);
    return { method: 'THREE_STAGE', tasks: [threeStage, { engine: 'branchAndBound', threads: 1, delayMs }] };
  }
  if (method === 'BRANCH_AND_BOUND') return { method, tasks: [{ engine: 'branchAndBound', threads: cores }] };
  const engine = method === 'LOCAL_SEARCH' ? 'localSearch' : 'both';
  return { method: 'LOCAL_SEARCH', tasks: [{ engine, threads: cores }] };
}
