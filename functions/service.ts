import type { Desk, Service } from '../schema/context.ts';
import type { Queue } from './jobs/queue.ts';
import { cancelJob, checkRoomForJobs, findJob, openJobIds, submitJobs } from './jobs/requests.ts';
import { LAYOUTS } from './questions/layout.ts';
import { PLANS } from './questions/plan.ts';
import { ask, type QuestionType, type QuestionTypes } from './questions/question-type.ts';
import type { Scope } from './scope.ts';
import { cachedAnswer, solveAndCache } from './solve-and-cache.ts';
import { Answers } from './store/answers.ts';

function deskFor<T extends QuestionTypes>(scope: Scope, queue: Queue, type: QuestionType<T>): Desk<T> {
  const answers = new Answers(scope, type, scope.caller.owner);
  return {
    pieceCount: type.pieceCount,
    solve: (problem, options, startedAt) => solveAndCache(scope, ask(type, problem), options, startedAt),
    cached: (problem) => cachedAnswer(scope, ask(type, problem)),
    get: (id) => answers.get(id),
    list: (query) => answers.list(query),
    submit: (problems, options, workers) => submitJobs(scope, queue, type, problems, { options, workers }),
  };
}

export const serviceFor = (scope: Scope, queue: Queue): Service => ({
  layouts: deskFor(scope, queue, LAYOUTS),
  plans: deskFor(scope, queue, PLANS),
  job: (id) => findJob(scope, id),
  openJobIds: () => openJobIds(scope),
  checkRoomForJobs: (count) => checkRoomForJobs(scope, count),
  cancel: (id) => cancelJob(scope, id),
});
