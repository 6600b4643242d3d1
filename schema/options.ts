import { validateOptions } from '../solver/index.ts';
import type * as solver from '../solver/model/index.ts';
import { DEFAULT_TIME_LIMIT_MS } from '../solver/model/index.ts';
import { builder, described } from './builder.ts';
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

export const SolveOptionsInput = builder.inputType('SolveOptions', {
  description: 'How to search, and for how long.',
  fields: (t) => ({
    method: t.field({
      type: Method,
      required: true,
      defaultValue: 'AUTO',
      description: 'Which engines run.',
    }),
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
  }),
});

export function readOptions(given: Partial<SolveOptions> | null | undefined): SolveOptions {
  const { useCache = true, ...search } = given ?? {};
  return { ...validateOptions(search), useCache };
}
