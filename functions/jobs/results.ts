// What a job has reached, and how it is ended.
import type { JobError, JobState, LayoutRecord } from '../../schema/context.ts';
import type { Problem } from '../../solver/index.ts';
import { prepare } from '../../solver/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs, jobPartition } from '../store/jobs.ts';
import { Layouts, newRecord } from '../store/layouts.ts';
import { removeOpenJobs } from '../store/open-jobs.ts';
import { Solutions } from '../store/solutions.ts';
import type { Table } from '../store/table.ts';
import type { Telemetry } from '../telemetry.ts';
import { isOpen, type Job, type JobRef, refOf } from './job.ts';

export interface Store {
  table: Table;
  telemetry: Telemetry;
}

export interface Ending {
  state: Exclude<JobState, 'QUEUED' | 'RUNNING'>;
  error?: JobError;
  /** Without one, the best that the workers have shared is kept. */
  layout?: LayoutRecord;
}

export const BEST = 'best';

export const DAMAGED: JobError = {
  code: 'INTERNAL',
  message: "The job's stored record is damaged. Submit it again.",
};

/** Where a job's workers share their best, in the slot BEST. */
export const sharedSolutions = ({ table, telemetry }: Store, ref: JobRef, problem: Problem): Solutions =>
  new Solutions(table, jobPartition(ref), problem, telemetry);

/** Not saved yet. */
export async function bestSoFar(store: Store, { id, caller, state }: Job): Promise<LayoutRecord | undefined> {
  if (state !== 'RUNNING') return undefined;
  const ref = refOf(id, caller);
  let problem: Problem;
  try {
    problem = prepare(await new Jobs(store.table).input(ref));
  } catch (error) {
    const isUnusable =
      error instanceof CorruptItem || (error instanceof AssortmentError && error.code !== 'UNAVAILABLE');
    if (isUnusable) return undefined;
    throw error;
  }
  const best = await sharedSolutions(store, ref, problem).read(BEST);
  return best && newRecord(caller.owner, problem.input, best.layout, false);
}

/** The layout is saved before the job names it. Whoever ends a job first decides how it ended. */
export async function endJob(
  store: Store,
  job: Job,
  { state, error, layout }: Ending,
): Promise<Job | undefined> {
  const { table, telemetry } = store;
  const { caller } = job;
  const ref = refOf(job.id, caller);
  const kept = layout ?? (await bestSoFar(store, job));
  if (kept) await new Layouts(table, caller.owner, telemetry).save(kept, { isListed: caller.hasHistory });
  const ending = { state, error, layoutId: kept?.id, cached: kept?.cached, leases: {} };
  const ended = await new Jobs(table).change(ref, (latest) => (isOpen(latest) ? ending : undefined));
  telemetry.info('Job ended', { jobId: job.id, state: ended?.state, code: ended?.error?.code });
  await removeOpenJobs(table, caller.account, [ref]).catch((cause) =>
    telemetry.fault('An ended job counts as open until the next sweep', cause),
  );
  return ended;
}
