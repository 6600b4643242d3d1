import { preparePlan } from './instance/plan/prepare.ts';
import { prepare } from './instance/prepare.ts';
import type { AssortmentInput, SearchOptions } from './model/input.ts';
import type { Layout } from './model/layout.ts';
import type { CuttingPlan } from './model/plan.ts';
import type { CuttingPlanInput, PlanSearchOptions } from './model/plan-input.ts';
import { validateOptions } from './model/validate.ts';
import { validatePlanOptions } from './model/validate-plan.ts';
import { LayoutQuestion } from './search/layout/question.ts';
import { PlanQuestion } from './search/plan/question.ts';
import type { Question } from './search/question.ts';
import { Search } from './search/search.ts';

const PROGRESS_INTERVAL_MS = 100;

interface Watching<Answer> {
  /** Gets the best answer so far when it or its bound has improved, up to ten times a second. */
  onProgress?: (answer: Answer) => void;
  /** Ends the search early, with the best answer so far. If there is none yet, the call rejects with its reason. */
  signal?: AbortSignal;
}

export interface SolveOptions extends Partial<SearchOptions>, Watching<Layout> {}

/** A plan carries its input, as the API's does: drawing it takes the kerf, margins and edges. */
export type SolvedPlan = CuttingPlan & { input: CuttingPlanInput };

export interface PlanOptions extends Partial<PlanSearchOptions>, Watching<SolvedPlan> {}

/** Places every piece on the smallest sheet found within the time limit. Refusals are AssortmentErrors. */
export async function solve(input: AssortmentInput, options: SolveOptions = {}): Promise<Layout> {
  const { onProgress, signal, ...searchOptions } = options;
  const startedAt = performance.now();
  signal?.throwIfAborted();
  return answer(new LayoutQuestion(prepare(input)), validateOptions(searchOptions), startedAt, {
    onProgress,
    signal,
  });
}

/** Cuts the pieces from the stock at the least cost found within the time limit. Refusals are AssortmentErrors. */
export async function solvePlan(input: CuttingPlanInput, options: PlanOptions = {}): Promise<SolvedPlan> {
  const { onProgress, signal, ...searchOptions } = options;
  const startedAt = performance.now();
  signal?.throwIfAborted();
  const problem = preparePlan(input);
  const withInput = (plan: CuttingPlan): SolvedPlan => ({ ...plan, input: problem.input });
  const watching = { onProgress: onProgress && ((plan: CuttingPlan) => onProgress(withInput(plan))), signal };
  return withInput(
    await answer(new PlanQuestion(problem), validatePlanOptions(searchOptions), startedAt, watching),
  );
}

async function answer<Solution, Answer extends { warnings: string[] }>(
  question: Question<Solution, Answer>,
  options: SearchOptions,
  startedAt: number,
  { onProgress, signal }: Watching<Answer>,
): Promise<Answer> {
  let hasNews = true;
  // Reading the input counts toward the time limit, but leaves the search at least half.
  const timeLimitMs = Math.max(
    options.timeLimitMs / 2,
    options.timeLimitMs - (performance.now() - startedAt),
  );
  const search = new Search(
    question,
    { ...options, timeLimitMs },
    {
      onProgress: () => {
        hasNews = true;
      },
    },
  );
  const stop = (): void => search.stop();
  signal?.addEventListener('abort', stop);

  let timer: NodeJS.Timeout | undefined;
  const failedReport = new Promise<never>((_, reject) => {
    if (!onProgress) return;
    timer = setInterval(() => {
      const best = hasNews && search.best();
      hasNews = false;
      try {
        if (best) onProgress(question.present(best));
      } catch (error) {
        reject(error);
      }
    }, PROGRESS_INTERVAL_MS);
  });
  try {
    const found = question.present(await Promise.race([search.result, failedReport]));
    return { ...found, warnings: [...found.warnings, ...search.warnings] };
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    clearInterval(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
