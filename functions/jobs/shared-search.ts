import { setTimeout as sleep } from 'node:timers/promises';
import { Search } from '../../solver/index.ts';
import type { SearchOptions } from '../../solver/model/index.ts';
import type { Asked, QuestionTypes } from '../questions/question-type.ts';
import type { Solutions } from '../store/solutions.ts';
import type { Telemetry } from '../telemetry.ts';
import { Unavailable } from '../unavailable.ts';
import type { Lane } from './lane.ts';
import { BEST } from './results.ts';
import type { SharedProof } from './shared-proof.ts';

type Solution = QuestionTypes['solution'];

const EXCHANGE_MS = 750;
/** A large solution is traded less often, since each trade verifies it and is paid for by the kilobyte. */
const TRADE_MS_PER_PIECE = 0.25;

export interface Sharing {
  lane: Lane;
  shared: Solutions;
  proof: SharedProof | undefined;
  telemetry: Telemetry;
  /** Stops the search, as when a local server shuts down. */
  signal?: AbortSignal;
}

/** Offers a solution to the job's other workers. */
export function share(shared: Solutions, { question }: Asked, solution: Solution): Promise<void> {
  return shared.offer(BEST, { solution, answer: question.present(solution), spentMs: 0, spentForAutoMs: 0 });
}

/** A search that trades its best with the job's other workers, and stops once the job no longer wants it. */
export async function searchAndShare(
  asked: Asked,
  options: SearchOptions,
  known: Solution | undefined,
  { lane, shared, proof, telemetry, signal }: Sharing,
): Promise<{ solution: Solution; search: Search<Solution> }> {
  let hasNews = true;
  const onProgress = (): void => {
    hasNews = true;
  };
  const search = new Search(asked.question, options, { known, onProgress, divided: proof?.divided });
  const ended = new AbortController();
  const stop = (): void => search.stop();
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();

  let tradeAt = 0;
  async function trade(): Promise<void> {
    const theirs = await shared.read(BEST);
    if (theirs) search.learn(theirs.solution);
    const ours = hasNews && search.best();
    hasNews = false;
    if (ours) await share(shared, asked, ours);
    tradeAt = performance.now() + TRADE_MS_PER_PIECE * asked.type.pieceCount(asked.problem);
  }

  async function exchange(): Promise<void> {
    if (performance.now() >= tradeAt) await trade();
    if (!(await lane.isWanted())) stop();
    else if (proof) await proof.trade().then(() => search.learn({}));
  }

  async function exchangeUntilEnded(): Promise<void> {
    while (!ended.signal.aborted) {
      await exchange().catch((error) => {
        if (!(error instanceof Unavailable)) throw error;
        hasNews = true;
        telemetry.fault('A worker could not share its progress', error.cause);
      });
      await sleep(EXCHANGE_MS, undefined, { signal: ended.signal }).catch(() => {});
    }
  }

  const [result, exchanges] = await Promise.allSettled([
    search.result.finally(() => ended.abort()),
    exchangeUntilEnded().finally(stop),
  ]);
  signal?.removeEventListener('abort', stop);
  if (exchanges.status === 'rejected') throw exchanges.reason;
  if (result.status === 'rejected') throw result.reason;
  return { solution: result.value, search };
}
