// What a worker does with one message.
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnswerRecord, JobError } from '../../schema/context.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { Meter } from '../access/meter.ts';
import { Cache } from '../cache.ts';
import { creditedMs } from '../effort.ts';
import type { Quotas } from '../settings.ts';
import { newRecord } from '../store/answers.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs } from '../store/jobs.ts';
import type { Store } from '../store/store.ts';
import { Unavailable } from '../unavailable.ts';
import type { Job } from './job.ts';
import { Lane } from './lane.ts';
import type { Message } from './queue.ts';
import { askedBy, BEST, bestSoFar, DAMAGED, endJob, sharedSolutions, typeOf } from './results.ts';
import { shareProof } from './shared-proof.ts';
import { searchAndShare, share } from './shared-search.ts';

export interface Workplace extends Store {
  quotas: Quotas;
  /** Makes workers save their progress and leave their jobs open. */
  signal?: AbortSignal;
}

/** One worker's, with the table metered. */
interface Shift extends Workplace {
  meter: Meter;
}

/** A job that has taken down this many workers is not given another. */
const MAX_STARTS = 3;
const GAVE_UP: JobError = {
  code: 'INTERNAL',
  message: `The job's worker died ${MAX_STARTS} times. The best result so far, if there was one, is kept.`,
};
/** A prime, so that the lanes of jobs with neighbouring seeds differ too. */
const SEED_STRIDE = 7919;
/** Even with its time used up, a job that was taken up again needs a moment to give a result. */
const LEAST_SEARCH_MS = 50;
const SAVE_PAUSES_MS = [500, 1000, 2000, 4000, 8000];

/** Minutes of search are worth waiting out a short failure of the store for. */
async function persistently<Value>(work: () => Promise<Value>): Promise<Value> {
  for (const pauseMs of SAVE_PAUSES_MS) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      await sleep(pauseMs);
    }
  }
  return work();
}

async function succeed(place: Shift, job: Job, answer: AnswerRecord): Promise<void> {
  place.telemetry.answered(typeOf(job).name, answer);
  await endJob(place, job, { state: 'DONE', answer });
}

async function search(place: Shift, job: Job, lane: Lane): Promise<void> {
  const { meter, telemetry, signal } = place;
  const { options, caller } = job;
  const { method, workLimit } = options;
  const asked = await askedBy(place, job);
  const { question } = asked;
  const cache = new Cache(place, asked);
  const found = options.useCache ? await cache.look(method) : undefined;
  if (found?.answer && found.coversMs >= options.timeLimitMs * job.workers) {
    return succeed(place, job, newRecord(caller.owner, asked, found.answer, true));
  }

  const shared = sharedSolutions(place, lane.ref, asked);
  const timeLimitMs = Math.max(
    Math.min(LEAST_SEARCH_MS, options.timeLimitMs),
    options.timeLimitMs - lane.spentMs(),
  );
  const own = { method, timeLimitMs, workLimit, seed: options.seed + SEED_STRIDE * lane.number };
  const proof = shareProof(place, lane, asked, own);
  const { solution, search } = await meter.timing(timeLimitMs, () =>
    searchAndShare(asked, own, found?.known, { lane, shared, proof, telemetry, signal }),
  );
  const spentMs = creditedMs(asked, options, job.spentMs + search.searchedMs);
  const isProven = question.isProven(solution);

  await persistently(async () => {
    await share(shared, asked, solution);
    if (signal?.aborted) await proof?.trade();
    const last = signal?.aborted ? undefined : isProven ? job : await lane.finish({ usedAllTime: true });
    // Under a work limit, nothing but this search may shape the answer.
    const theirs = workLimit ? undefined : (await shared.read(BEST))?.solution;
    const solveMs = (workLimit ? 0 : job.spentMs) + solution.solveMs;
    const best = { ...question.combine(solution, theirs ?? solution), solveMs };
    const answer = question.present(best);
    await cache.keep(best, answer, method, spentMs);
    if (last) await succeed(place, last, newRecord(caller.owner, asked, answer, false, search.warnings));
  });
}

/** A refusal ends the job only if it holds for every worker, or this one is the last and none found an answer. */
async function refuse(place: Shift, job: Job, lane: Lane, { code, message }: JobError): Promise<void> {
  const isOwnFailure = code === 'NO_LAYOUT_FOUND' || code === 'LIMIT_EXCEEDED';
  const last = isOwnFailure ? await lane.finish({ usedAllTime: code === 'NO_LAYOUT_FOUND' }) : job;
  if (!last) return;
  const answer = code === 'NO_LAYOUT_FOUND' ? await bestSoFar(place, last) : undefined;
  await endJob(
    place,
    last,
    answer ? { state: 'DONE', answer } : { state: 'FAILED', error: { code, message } },
  );
}

async function searchOrRefuse(place: Shift, job: Job, lane: Lane): Promise<void> {
  if (job.starts > MAX_STARTS) return refuse(place, job, lane, GAVE_UP);
  try {
    await search(place, job, lane);
  } catch (error) {
    if (error instanceof CorruptItem) {
      place.telemetry.corrupt(error);
      return refuse(place, job, lane, DAMAGED);
    }
    if (!(error instanceof AssortmentError) || error instanceof Unavailable) throw error;
    if (!place.signal?.aborted) await persistently(() => refuse(place, job, lane, error));
  }
}

/** Rejects if the message should be delivered again. */
export async function work(workplace: Workplace, message: Message): Promise<void> {
  const startedAt = Date.now();
  const lane = new Lane(new Jobs(workplace.table), message);
  const job = await lane.claim();
  if (!job) return;
  const telemetry = workplace.telemetry.with({
    jobId: job.id,
    lane: lane.number,
    caller: job.caller.account,
  });
  const meter = new Meter({ ...workplace, telemetry }, job.caller.account, workplace.quotas, startedAt);
  try {
    await searchOrRefuse({ ...workplace, telemetry, meter, table: meter.table }, job, lane);
  } catch (error) {
    // If this fails too, the lease lapses by itself.
    await lane.release({ isCrash: !(error instanceof Unavailable) }).catch(() => {});
    throw error;
  } finally {
    await meter.settle();
  }
  if (workplace.signal?.aborted) await lane.release({ isCrash: false });
}
