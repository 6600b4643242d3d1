// What callers do with jobs.
import type { AnswerRecord, JobRecord, SolveOptions } from '../../schema/context.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { LAYOUTS } from '../questions/layout.ts';
import { PLANS } from '../questions/plan.ts';
import type { QuestionType, QuestionTypes } from '../questions/question-type.ts';
import type { Scope } from '../scope.ts';
import { Answers } from '../store/answers.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs } from '../store/jobs.ts';
import { closeJob, openJobs, openJobsOf } from '../store/open-jobs.ts';
import { FIRST_RESEND_MS, isJobId, isOpen, type Job, newJobId, refOf, submittedAt } from './job.ts';
import { messagesFor, type Queue } from './queue.ts';
import { bestSoFar, DAMAGED, endJob, typeOf } from './results.ts';

/** Whatever the quota: each submission reads the list of them. */
const MOST_OPEN_JOBS = 2000;

const identity = (id: string): Pick<JobRecord, 'id' | 'createdAt'> => ({
  id,
  createdAt: new Date(submittedAt(id)).toISOString(),
});

async function answerOf<T extends QuestionTypes>(
  scope: Scope,
  job: Job,
  type: QuestionType<T>,
): Promise<AnswerRecord<T> | undefined> {
  if (typeOf(job).name !== type.name) return undefined;
  const answers = new Answers(scope, type, job.caller.owner);
  const id = job[`${type.name}Id`];
  if (id) {
    const answer = await answers.get(id);
    return answer && { ...answer, cached: job.cached ?? false };
  }
  // Whoever sees an answer may cut from it, so its id must last. Only the final one joins the history.
  const best = await bestSoFar(scope, job);
  return best && answers.save(best, { isListed: false });
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let value: Promise<Value> | undefined;
  return () => (value ??= make());
}

const toRecord = (scope: Scope, job: Job): JobRecord => ({
  ...identity(job.id),
  state: job.state,
  error: job.error,
  pieceCount: job.state === 'RUNNING' ? (job.pieceCount ?? 0) : 0,
  layout: once(() => answerOf(scope, job, LAYOUTS)),
  plan: once(() => answerOf(scope, job, PLANS)),
});

const limitOf = ({ meter }: Scope): number => Math.floor(Math.min(meter.quotas.openJobs, MOST_OPEN_JOBS));

function tooManyJobs(scope: Scope): AssortmentError {
  const message = `A caller may have ${limitOf(scope)} jobs queued or running. Wait for some to end, or cancel them; the query "jobs" lists them.`;
  return new AssortmentError('LIMIT_EXCEEDED', message, 'inputs');
}

export async function checkRoomForJobs(scope: Scope, count: number): Promise<void> {
  const open = await openJobsOf(scope.table, scope.caller.account);
  if (open.length + count > limitOf(scope)) throw tooManyJobs(scope);
}

/** Oldest first. Anonymous callers at one address cannot be told apart, so they are shown none. */
export async function openJobIds({ table, caller }: Scope): Promise<string[]> {
  const open = caller.hasHistory ? await openJobsOf(table, caller.account) : [];
  return open.map(({ ref }) => ref.split('#')[0]);
}

/** The jobs are listed as open before anything else, so the sweep finds them if this dies halfway. */
export async function submitJobs<T extends QuestionTypes>(
  scope: Scope,
  queue: Queue,
  type: QuestionType<T>,
  problems: T['problem'][],
  { options, workers }: { options: SolveOptions; workers: number },
): Promise<JobRecord[]> {
  const { table, caller, meter } = scope;
  const store = new Jobs(table);
  const ids = problems.map(newJobId);
  const refs = ids.map((id) => refOf(id, caller));
  await meter.checkDay();
  const listed = await openJobs(table, caller.account, refs, limitOf(scope));
  if (!listed) throw tooManyJobs(scope);
  const unstarted = { spentMs: 0, leases: {}, starts: 0, resends: 0, resendAt: Date.now() + FIRST_RESEND_MS };
  const jobs = problems.map(
    (problem, index): Job => ({
      id: ids[index],
      caller,
      question: type.name === 'layout' ? undefined : type.name,
      pieceCount: type.pieceCount(problem),
      ticket: listed[index].ticket,
      options,
      workers,
      state: 'QUEUED',
      ...unstarted,
    }),
  );
  try {
    const writes = await Promise.allSettled(jobs.map((job, at) => store.create(job, problems[at].input)));
    for (const write of writes) if (write.status === 'rejected') throw write.reason;
    meter.queued(jobs.length * workers);
    await queue.send(jobs.flatMap(messagesFor));
  } catch (error) {
    // The caller gets no ids, so these jobs must neither run nor count as open.
    const withdrawals = refs.map((ref) => store.change(ref, () => ({ state: 'CANCELLED' })));
    await Promise.allSettled([...withdrawals, ...listed.map((job) => closeJob(table, job))]);
    throw error;
  }
  return jobs.map((job) => toRecord(scope, job));
}

async function withJob(
  scope: Scope,
  id: string,
  act: (job: Job) => Promise<Job | undefined>,
): Promise<JobRecord | undefined> {
  try {
    const found = isJobId(id) ? await new Jobs(scope.table).get(refOf(id, scope.caller)) : undefined;
    const job = found && (await act(found));
    return job && toRecord(scope, job);
  } catch (error) {
    if (!(error instanceof CorruptItem)) throw error;
    scope.telemetry.corrupt(error);
    const none = async (): Promise<undefined> => undefined;
    return { ...identity(id), state: 'FAILED', error: DAMAGED, pieceCount: 0, layout: none, plan: none };
  }
}

export const findJob = (scope: Scope, id: string): Promise<JobRecord | undefined> =>
  withJob(scope, id, async (job) => job);

export const cancelJob = (scope: Scope, id: string): Promise<JobRecord | undefined> =>
  withJob(scope, id, async (job) => (isOpen(job) ? endJob(scope, job, { state: 'CANCELLED' }) : job));
