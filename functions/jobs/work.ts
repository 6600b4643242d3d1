// What a worker does with one message.
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobError } from '../../schema/context.ts';
import type { Problem } from '../../solver/index.ts';
import { LayoutQuestion, prepare, present } from '../../solver/index.ts';
import type { Layout } from '../../solver/model/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { Meter } from '../access/meter.ts';
import { Cache } from '../cache.ts';
import type { Quotas } from '../settings.ts';
import { CorruptItem } from '../store/encoding.ts';
import { Jobs } from '../store/jobs.ts';
import { newRecord } from '../store/layouts.ts';
import { Unavailable } from '../unavailable.ts';
import type { Job } from './job.ts';
import { Lane } from './lane.ts';
import type { Message } from './queue.ts';
import { BEST, bestSoFar, DAMAGED, endJob, type Store, sharedSolutions } from './results.ts';
import { searchAndShare, share } from './shared-search.ts';

export interface Workplace extends Store {
  quotas: Quotas;
  /** Makes workers save their progress and leave their jobs open. */
  signal?: AbortSignal;
}

/** A job that has taken down this many workers is not given another. */
const MAX_STARTS = 3;
const GAVE_UP: JobError = {
  code: 'INTERNAL',
  message: `The job's worker died ${MAX_STARTS} times. The best layout so far, if there was one, is kept.`,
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

async function succeed(
  place: Workplace,
  job: Job,
  problem: Problem,
  layout: Layout,
  cached: boolean,
): Promise<void> {
  place.telemetry.answered(layout, cached);
  await endJob(place, job, {
    state: 'DONE',
    layout: newRecord(job.caller.owner, problem.input, layout, cached),
  });
}

async function search(place: Workplace, job: Job, lane: Lane): Promise<void> {
  const { table, telemetry, signal } = place;
  const { options } = job;
  const problem = prepare(await new Jobs(table).input(lane.ref));
  const cache = new Cache(table, problem, telemetry);
  const found = options.useCache ? await cache.look(options.method) : undefined;
  if (found?.layout && found.coversMs >= options.timeLimitMs * job.workers) {
    return succeed(place, job, problem, found.layout, true);
  }

  const shared = sharedSolutions(place, lane.ref, problem);
  const timeLimitMs = Math.max(
    Math.min(LEAST_SEARCH_MS, options.timeLimitMs),
    options.timeLimitMs - lane.spentMs(),
  );
  const own = { method: options.method, timeLimitMs, seed: options.seed + SEED_STRIDE * lane.number };
  const solution = await new Meter(table, job.caller.account, place.quotas, telemetry).timing(
    timeLimitMs,
    () => searchAndShare(problem, own, found?.known ?? {}, { lane, shared, telemetry, signal }),
  );
  const isProven = new LayoutQuestion(problem).isProven(solution);
  // Timers may fire a moment early.
  const spentMs = Math.min(options.timeLimitMs, lane.spentMs() + LEAST_SEARCH_MS);

  await persistently(async () => {
    await share(shared, problem, solution);
    const last = signal?.aborted ? undefined : isProven ? job : await lane.finish({ usedAllTime: true });
    const { packing, bound } = (await shared.read(BEST))?.solution ?? solution;
    const best = { ...solution, packing, bound, solveMs: job.spentMs + solution.solveMs };
    const layout = present(problem, best);
    await cache.keep(best, layout, { ...options, timeLimitMs: spentMs });
    if (last) await succeed(place, last, problem, layout, false);
  });
}

/** A refusal ends the job only if it holds for every worker, or this one is the last and none found a layout. */
async function refuse(place: Workplace, job: Job, lane: Lane, { code, message }: JobError): Promise<void> {
  const isOwnFailure = code === 'NO_LAYOUT_FOUND' || code === 'LIMIT_EXCEEDED';
  const last = isOwnFailure ? await lane.finish({ usedAllTime: code === 'NO_LAYOUT_FOUND' }) : job;
  if (!last) return;
  const layout = code === 'NO_LAYOUT_FOUND' ? await bestSoFar(place, last) : undefined;
  await endJob(
    place,
    last,
    layout ? { state: 'DONE', layout } : { state: 'FAILED', error: { code, message } },
  );
}

async function searchOrRefuse(place: Workplace, job: Job, lane: Lane): Promise<void> {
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
  const lane = new Lane(new Jobs(workplace.table), message);
  const job = await lane.claim();
  if (!job) return;
  const telemetry = workplace.telemetry.with({
    jobId: job.id,
    lane: lane.number,
    caller: job.caller.account,
  });
  try {
    await searchOrRefuse({ ...workplace, telemetry }, job, lane);
  } catch (error) {
    // If this fails too, the lease lapses by itself.
    await lane.release({ isCrash: !(error instanceof Unavailable) }).catch(() => {});
    throw error;
  }
  if (workplace.signal?.aborted) await lane.release({ isCrash: false });
}
