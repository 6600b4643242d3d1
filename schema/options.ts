import { validateOptions } from '../solver/index.ts';
import type * as solver from '../solver/model/index.ts';
import { AssortmentError, DEFAULT_TIME_LIMIT_MS } from '../solver/model/index.ts';
import { builder, described, type InputFields } from './builder.ts';
import type { SolveOptions } from './context.ts';

export const Method = builder.enumType('Method', {
  description: 'How to search.',
  values: described<solver.Method>({
    AUTO: 'THREE_STAGE for small instances, the other engines beyond its reach.',
    THREE_STAGE:
      "Li and Tsai's two linear 0-1 programs, then a third stage that proves the global optimum; all on GLPK.",
    BRANCH_AND_BOUND: 'Exact combinatorial search.',
    LOCAL_SEARCH: 'Improves a layout until the time is up.',
    LI_CHANG: "Li and Chang's binary expansion on GLPK: the baseline of Li and Tsai's paper.",
  }),
});

const limitFields = (t: InputFields) => ({
  timeLimitMs: t.int({
    required: true,
    defaultValue: DEFAULT_TIME_LIMIT_MS,
    description: 'A proof of optimality ends the search sooner.',
  }),
  seed: t.int({ required: true, defaultValue: 0, description: "Varies the search's random choices." }),
  useCache: t.boolean({
    required: true,
    defaultValue: true,
    description: 'False solves afresh. A better result is stored all the same.',
  }),
  workLimit: t.int({
    description:
      'Searches for this much counted work, about 1 a millisecond, so that the same input always gets the same answer. The cache is not read, a job has one worker, and `timeLimitMs` applies only if it is not the default.',
  }),
});

export const SolveOptionsInput = builder.inputType('SolveOptions', {
  description: 'How to search, and for how long.',
  fields: (t) => ({
    method: t.field({
      type: Method,
      required: true,
      defaultValue: 'AUTO',
      description: 'Which engines run.',
    }),
    ...limitFields(t),
  }),
});

export const PlanOptionsInput = builder.inputType('PlanOptions', {
  description: 'How long to search for a plan.',
  fields: limitFields,
});

/** What a search counts for against a limit of time. */
export const plannedMs = ({ workLimit, timeLimitMs }: SolveOptions): number =>
  Math.min(workLimit ?? Infinity, timeLimitMs);

/** A search under a work limit alone may take `mostMs`, since a slow machine must reach the same answer. */
export function readOptions(given: unknown, mostMs: number): SolveOptions {
  const { useCache = true, ...search } = (given ?? {}) as Partial<SolveOptions>;
  const options = { ...validateOptions(search), useCache };
  if (!options.workLimit) return options;
  if (options.workLimit > mostMs) {
    const message = `options.workLimit: the limit is ${mostMs} here, not ${options.workLimit}. It counts as that many milliseconds.`;
    throw new AssortmentError('LIMIT_EXCEEDED', message, 'options.workLimit');
  }
  const isTimed = search.timeLimitMs !== undefined && search.timeLimitMs !== DEFAULT_TIME_LIMIT_MS;
  return {
    ...options,
    useCache: false,
    timeLimitMs: isTimed ? Math.min(options.timeLimitMs, mostMs) : mostMs,
  };
}
