import { expect, test } from 'vitest';
import { quickPacking } from '../../../../solver/engines/shared/shelves.ts';
import { present } from '../../../../solver/present/layout.ts';
import { problemsOf, randomInput } from '../../../support/inputs.ts';

test.each([false, true])('shelves pass the verifier with every option, guillotine %s', (guillotine) => {
  for (const problem of problemsOf(200, (seed) => ({
    ...randomInput(seed, { count: 1 + (seed % 60) }),
    guillotine,
  }))) {
    const packing = quickPacking(problem.instance);
    const { maxWidth, maxHeight } = problem.instance.rules;
    if (maxWidth === Infinity && maxHeight === Infinity) expect(packing).toBeDefined();
    if (!packing) continue;
    const layout = present(problem, { packing, bound: 0, method: 'LOCAL_SEARCH', stages: [], solveMs: 0 });
    expect(layout.placements).toHaveLength(packing.x.length);
  }
});
