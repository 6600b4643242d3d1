// Looks after every open job that no worker holds, so that each one ends whatever became of its messages.
import type { JobError } from '../../schema/context.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs } from '../store/jobs.ts';
import { closeJob, listOpenJobs } from '../store/open-jobs.ts';
import type { Store } from '../store/store.ts';
import { FIRST_RESEND_MS, isOpen, type JobRef, liveLanes, submittedAt } from './job.ts';
import { messagesFor, type Queue } from './queue.ts';
import { endJob } from './results.ts';

/** With the pause doubling each time, these take almost three days. */
const MAX_RESENDS = 11;
const NEVER_TAKEN: JobError = { code: 'UNAVAILABLE', message: 'No worker took the job up. Submit it again.' };
/** No submission takes this long between listing a job as open and writing it. */
const SUBMISSION_MS = 60_000;
const AT_ONCE = 20;

/** Resolves to whether the job is to stay listed as open. */
async function lookAfter(store: Store, queue: Queue, ref: JobRef, isRestart: boolean): Promise<boolean> {
  const jobs = new Jobs(store.table);
  const job = await jobs.change(ref, (job) =>
    isRestart && isOpen(job) ? { leases: {}, resends: 0, resendAt: 0 } : undefined,
  );
  if (!job) return Date.now() - submittedAt(ref) < SUBMISSION_MS;
  if (!isOpen(job)) return false;
  if (liveLanes(job).length || job.resendAt > Date.now()) return true;
  if (job.resends >= MAX_RESENDS) {
    await endJob(store, job, { state: 'FAILED', error: NEVER_TAKEN });
    return true;
  }
  // It may only be waiting in a long queue, so the pauses grow. They grow while the queue is down too.
  const resends = job.resends + 1;
  await jobs.change(ref, (latest) =>
    liveLanes(latest).length ? undefined : { resends, resendAt: Date.now() + FIRST_RESEND_MS * 2 ** resends },
  );
  await queue.send(messagesFor(job));
  return true;
}

/** `isRestart` says that all earlier workers are dead and their messages lost, as when a local server starts. */
export async function sweep(store: Store, queue: Queue, { isRestart = false } = {}): Promise<void> {
  const { table, telemetry } = store;
  const open = (await listOpenJobs(table)).values();
  async function drain(): Promise<void> {
    for (const listed of open) {
      const staysListed = await lookAfter(store, queue, listed.ref, isRestart).catch((error) => {
        telemetry.fault('A job could not be swept', error);
        return !(error instanceof CorruptItem);
      });
      if (!staysListed) await closeJob(table, listed);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, drain));
}
