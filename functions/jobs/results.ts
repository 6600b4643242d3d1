// What a job has reached, and how it is ended.
import type { AnswerRecord, JobError, JobState } from '../../schema/context.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { LAYOUTS } from '../questions/layout.ts';
import { PLANS } from '../questions/plan.ts';
import { type Asked, ask, type QuestionType } from '../questions/question-type.ts';
import { Answers, newRecord } from '../store/answers.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs, jobPartition } from '../store/jobs.ts';
import { closeJob } from '../store/open-jobs.ts';
import { Solutions } from '../store/solutions.ts';
import type { Store } from '../store/store.ts';
import { isOpen, type Job, type JobRef, refOf } from './job.ts';

export interface Ending {
  state: Exclude<JobState, 'QUEUED' | 'RUNNING'>;
  error?: JobError;
  /** Without one, the best that the workers have shared is kept. */
  answer?: AnswerRecord;
}

export const BEST = 'best';

export const DAMAGED: JobError = {
  code: 'INTERNAL',
  message: "The job's stored record is damaged. Submit it again.",
};

export const typeOf = ({ question }: Job): QuestionType => (question === 'plan' ? PLANS : LAYOUTS);

export async function askedBy({ table }: Store, job: Job): Promise<Asked> {
  const type = typeOf(job);
  return ask(type, type.prepare(await new Jobs(table).input(refOf(job.id, job.caller))));
}

/** Where a job's workers share their best, in the slot BEST. */
export const sharedSolutions = (store: Store, ref: JobRef, asked: Asked): Solutions =>
  new Solutions(store, jobPartition(ref), asked);

/** Not saved yet. */
export async function bestSoFar(store: Store, job: Job): Promise<AnswerRecord | undefined> {
  if (job.state !== 'RUNNING') return undefined;
  let asked: Asked;
  try {
    asked = await askedBy(store, job);
  } catch (error) {
    const isUnusable =
      error instanceof CorruptItem || (error instanceof AssortmentError && error.code !== 'UNAVAILABLE');
    if (isUnusable) return undefined;
    throw error;
  }
  const best = await sharedSolutions(store, refOf(job.id, job.caller), asked).read(BEST);
  return best && newRecord(job.caller.owner, asked, best.answer, false);
}

/** The answer is saved before the job names it. Whoever ends a job first decides how it ended. */
export async function endJob(
  store: Store,
  job: Job,
  { state, error, answer }: Ending,
): Promise<Job | undefined> {
  const { table, telemetry } = store;
  const { caller, ticket } = job;
  const ref = refOf(job.id, caller);
  const type = typeOf(job);
  const kept = answer ?? (await bestSoFar(store, job));
  if (kept) await new Answers(store, type, caller.owner).save(kept, { isListed: caller.hasHistory });
  const ending = { state, error, [`${type.name}Id`]: kept?.id, cached: kept?.cached, leases: {} };
  const ended = await new Jobs(table).change(ref, (latest) => (isOpen(latest) ? ending : undefined));
  telemetry.info('Job ended', { jobId: job.id, state: ended?.state, code: ended?.error?.code });
  await closeJob(table, { account: caller.account, ref, ticket }).catch((cause) =>
    telemetry.fault('An ended job counts as open until the next sweep', cause),
  );
  return ended;
}
