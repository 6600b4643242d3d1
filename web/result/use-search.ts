import { useEffect, useState } from 'preact/hooks';
import { ApiError, messageOf } from '../api/client.ts';
import { cancelJob, getJob, getJobAnswer, submitJob } from '../api/operations.ts';
import type { Answer, Job } from '../api/types.ts';
import type { Asked } from '../form/read-draft.ts';
import { isSame } from '../same.ts';
import { readStoredJson, writeStored } from '../storage.ts';
import { rankOf } from '../workbench/solving.ts';

const POLL_MS = 1000;
/** Failures that pass by themselves. The job goes on meanwhile, so polling does too. */
const PASSING_CODES = ['UNAVAILABLE', 'LIMIT_EXCEEDED', 'INTERNAL'];

/** Kept for the life of the tab, so that a reload takes the job up again. */
interface Started {
  id: string;
  startedAt: number;
  limitMs: number;
  /** What it set out to beat: a layout's area or a plan's cost, and the area that a plan left out. */
  startArea?: number;
  startUnplaced?: number;
}

interface Progress {
  started: Started | null;
  state: Job['state'] | null;
  /** The job's best answer so far. */
  best: Answer | null;
  error: string;
}

export interface Search extends Progress {
  isRunning: boolean;
  start(asked: Asked & { answer?: Answer }, limitMs: number): Promise<void>;
  stop(): Promise<void>;
}

const isOpen = (state: Progress['state']): boolean => state === 'QUEUED' || state === 'RUNNING';

function resumed(): Progress {
  const started = readStoredJson<Started>('sessionStorage', 'job');
  return { started, state: started && 'RUNNING', best: null, error: '' };
}

/** Runs one job at a time, and hands each better answer to `onAnswer`. */
export function useSearch(onAnswer: (answer: Answer) => void): Search {
  const [progress, setProgress] = useState(resumed);
  const update = (change: Partial<Progress>): void => setProgress((last) => ({ ...last, ...change }));
  const { started, state } = progress;

  useEffect(() => {
    if (!started) return;
    let isWatching = true;
    let seen: Job['layout' | 'cuttingPlan'] = null;

    /** Resolves to whether the job is still open. */
    async function poll(id: string): Promise<boolean> {
      const job = await getJob(id);
      const latest = job.layout ?? job.cuttingPlan;
      const best = isSame(latest, seen) ? null : await getJobAnswer(id);
      if (!isWatching) return false;
      seen = latest;
      if (best) onAnswer(best);
      update({ state: job.state, error: job.error?.message ?? '', ...(best && { best }) });
      return isOpen(job.state);
    }

    function survives(error: unknown): boolean {
      const isPassing = error instanceof ApiError && PASSING_CODES.includes(error.code);
      if (isWatching) update({ error: messageOf(error), ...(!isPassing && { state: null }) });
      return isPassing;
    }

    async function watch(id: string): Promise<void> {
      while (isWatching && (await poll(id).catch(survives))) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      if (isWatching) writeStored('sessionStorage', 'job', null);
    }

    watch(started.id);
    return () => {
      isWatching = false;
    };
  }, [started]);

  async function start(
    { input, options, answer }: Asked & { answer?: Answer },
    limitMs: number,
  ): Promise<void> {
    update({ started: null, state: 'QUEUED', best: null, error: '' });
    try {
      const job = await submitJob(answer?.input ?? input, { ...options, timeLimitMs: limitMs });
      const [startUnplaced, startArea] = answer ? rankOf(answer) : [];
      const next = { id: job.id, startedAt: Date.now(), limitMs, startArea, startUnplaced };
      writeStored('sessionStorage', 'job', JSON.stringify(next));
      update({ started: next });
    } catch (error) {
      update({ state: null, error: messageOf(error) });
    }
  }

  async function stop(): Promise<void> {
    if (!started) return;
    try {
      await cancelJob(started.id);
      // A new object restarts the polling, which fetches the last answer without waiting for its turn.
      update({ started: { ...started } });
    } catch (error) {
      update({ error: messageOf(error) });
    }
  }

  return { ...progress, isRunning: isOpen(state), start, stop };
}
