import { describe, expect, test } from 'vitest';
import { generate } from '../../../bench/generate.ts';
import { power } from '../../../solver/engines/shared/power.ts';
import { prepare } from '../../../solver/instance/prepare.ts';
import { validateOptions } from '../../../solver/model/validate.ts';
import { LayoutQuestion } from '../../../solver/search/layout/question.ts';
import { Search } from '../../../solver/search/search.ts';
import { ThreadPool } from '../../../solver/search/threads/pool.ts';
import { solve } from '../../../solver/solve.ts';
import { FOUR_PIECES } from '../../support/inputs.ts';

const UNPROVABLE = generate('millimetres', 60, 1);
const THREAD = new URL('../../../dist/solver-thread.mjs', import.meta.url);

/** Another machine: six cores, a clock that runs ten times as fast, and other last bits in its powers and logarithms. */
function otherMachine() {
  const source = `
    const now = performance.now.bind(performance);
    performance.now = () => 10 * now();
    for (const name of ['pow', 'exp', 'log']) {
      const exact = Math[name];
      Math[name] = (...values) => exact(...values) * (1 + 1e-3);
    }
    await import('${THREAD}');`;
  const pool = new ThreadPool(new URL(`data:text/javascript,${encodeURIComponent(source)}`));
  pool.freeCores = () => 6;
  return pool;
}

describe('a work limit', () => {
  const pool = otherMachine();

  test.each([
    ['AUTO', FOUR_PIECES],
    ['AUTO', generate('millimetres', 18, 1)],
    ['AUTO', UNPROVABLE],
    ['LOCAL_SEARCH', generate('millimetres', 1000, 1)],
    ['BRANCH_AND_BOUND', generate('millimetres', 15, 2)],
    ['AUTO', { ...generate('millimetres', 13, 1), guillotine: true }],
    ['AUTO', { ...UNPROVABLE, guillotine: true }],
  ])('gives %s the same answer on another machine (%#)', async (method, input) => {
    const options = validateOptions({ method, workLimit: 60 });
    const question = new LayoutQuestion(prepare(input));
    const there = question.present(await new Search(question, options, { pool }).result);
    expect(await solve(input, { method, workLimit: 60 })).toEqual(there);
    expect(there.solveMs).toBeLessThan(70);
    if (there.status !== 'OPTIMAL') expect(there.solveMs).toBeGreaterThanOrEqual(60);
  });

  test('takes nothing from another search', async () => {
    const question = new LayoutQuestion(prepare(UNPROVABLE));
    const run = (workLimit, known?) => {
      const search = new Search(question, validateOptions({ workLimit }), { known });
      search.learn(known ?? {});
      return search.result;
    };
    const [alone, better] = [await run(1), await run(100)];
    expect(question.compare(better, alone)).toBeLessThan(0);
    expect(await run(1, better)).toEqual(alone);
  });

  test.each([
    { timeLimitMs: 50 },
    {
      get signal() {
        return AbortSignal.timeout(50);
      },
    },
  ])('that is not reached is a warning (%#)', async (options) => {
    const { warnings } = await solve(UNPROVABLE, { workLimit: 1e9, ...options });
    expect(warnings).toEqual([expect.stringContaining('Another run may give another result')]);
  });

  test.each([{ workLimit: 0 }, { workLimit: 1.5 }, { workLimit: 10, method: 'THREE_STAGE' }])(
    'is refused in %o',
    async (options) => {
      await expect(solve(FOUR_PIECES, options)).rejects.toMatchObject({
        code: 'BAD_INPUT',
        field: 'options.workLimit',
      });
    },
  );
});

test('power is within a thousandth of the true one', () => {
  for (const base of [1e-3, 0.02, 0.7, 1, 3, 1e6])
    for (const exponent of [0, 0.001, 0.3, 0.999, 1.5, 2, 2.71])
      expect(Math.abs(power(base, exponent) / base ** exponent - 1)).toBeLessThan(1e-3);
});
