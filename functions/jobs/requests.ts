// What callers do with jobs.
import type { JobRecord, LayoutRecord, SolveOptions } from '../../schema/context.ts';
import type { AssortmentInput } from '../../solver/model/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import type { Scope } from '../scope.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs } from '../store/jobs.ts';
import { Layouts } from '../store/layouts.ts';
import { addOpenJobs, removeOpenJobs } from '../store/open-jobs.ts';
import { FIRST_RESEND_MS, isJobId, isOpen, type Job, newJobId, refOf, submittedAt } from './job.ts';
import { messagesFor, type Queue } from './queue.ts';
import { bestSoFar, DAMAGED, endJob } from './results.ts';

/** Whatever the quota, a caller's open jobs must fit in one item. */
const MOST_OPEN_JOBS = 2000;

const identity = (id: string): Pick<JobRecord, 'id' | 'createdAt'> => ({
  id,
  createdAt: new Date(submittedAt(id)).toISOString(),
});

async function layoutOf(scope: Scope, job: Job): Promise<LayoutRecord | undefined> {
  const layouts = new Layouts(scope.table, job.caller.owner, scope.telemetry);
  if (job.layoutId) {
    const layout = await layouts.get(job.layoutId);
    return layout && { ...layout, cached: job.cached ?? false };
  }
  // Whoever sees a layout may cut from it, so its id must last. Only the final one joins the history.
  const best = await bestSoFar(scope, job);
  return best && layouts.save(best, { isListed: false });
}

function toRecord(scope: Scope, job: Job): JobRecord {
  let layout: Promise<LayoutRecord | undefined> | undefined;
  return {
    ...identity(job.id),
    state: job.state,
    error: job.error,
    layout: () => (layout ??= layoutOf(scope, job)),
  };
}

/** The jobs are listed as open before anything else, so the sweep finds them if this dies halfway. */
export async function submitJobs(
  scope: Scope,
  queue: Queue,
  inputs: AssortmentInput[],
  options: SolveOptions,
  workers: number,
): Promise<JobRecord[]> {
  const { table, caller, meter } = scope;
  const store = new Jobs(table);
  const unstarted = { spentMs: 0, leases: {}, starts: 0, resends: 0, resendAt: Date.now() + FIRST_RESEND_MS };
  const jobs = inputs.map(
    (): Job => ({ id: newJobId(), caller, options, workers, state: 'QUEUED', ...unstarted }),
  );
  const refs = jobs.map(({ id }) => refOf(id, caller));
  await meter.charge(0);
  const limit = Math.min(meter.quotas.openJobs, MOST_OPEN_JOBS);
  if (!(await addOpenJobs(table, caller.account, refs, limit))) {
    const message = `A caller may have ${limit} jobs queued or running. Wait for some to end, or cancel them.`;
    throw new AssortmentError('LIMIT_EXCEEDED', message, 'inputs');
  }
  try {
    const writes = await Promise.allSettled(jobs.map((job, index) => store.create(job, inputs[index])));
    for (const write of writes) if (write.status === 'rejected') throw write.reason;
    await queue.send(jobs.flatMap(messagesFor));
  } catch (error) {
    // The caller gets no ids, so these jobs must neither run nor count as open.
    const withdrawals = refs.map((ref) => store.change(ref, () => ({ state: 'CANCELLED' })));
    await Promise.allSettled([...withdrawals, removeOpenJobs(table, caller.account, refs)]);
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
    return { ...identity(id), state: 'FAILED', error: DAMAGED, layout: async () => undefined };
  }
}

export const findJob = (scope: Scope, id: string): Promise<JobRecord | undefined> =>
  withJob(scope, id, async (job) => job);

export const cancelJob = (scope: Scope, id: string): Promise<JobRecord | undefined> =>
  withJob(scope, id, async (job) => (isOpen(job) ? endJob(scope, job, { state: 'CANCELLED' }) : job));
