import { describe, expect, test } from 'vitest';
import { generate } from '../../../bench/generate.ts';
import { prepare } from '../../../solver/instance/prepare.ts';
import { present } from '../../../solver/present/layout.ts';
import { LayoutQuestion } from '../../../solver/search/layout/question.ts';
import { Search } from '../../../solver/search/search.ts';
import { ThreadPool } from '../../../solver/search/threads/pool.ts';
import { solve } from '../../../solver/solve.ts';
import { FOUR_PIECES, piecesFrom } from '../../support/inputs.ts';

/** Longer than a test may take, so a test that passes did not wait for it. */
const FOR_EVER = 600_000;
const UNPROVABLE = generate('millimetres', 80, 1);
const THREAD = new URL('../../../dist/solver-thread.mjs', import.meta.url);

/** Real solver threads, each of which first runs `sabotage` on an `order`. */
function poolWith(sabotage) {
  const source = `
    import { parentPort } from 'node:worker_threads';
    const on = parentPort.on.bind(parentPort);
    parentPort.on = (event, run) => on(event, (order) => { ${sabotage}; run(order); });
    await import('${THREAD}');`;
  return new ThreadPool(new URL(`data:text/javascript,${encodeURIComponent(source)}`));
}

async function search(input, options, settings?) {
  const problem = prepare(input);
  const { result } = new Search(
    new LayoutQuestion(problem),
    { method: 'AUTO', timeLimitMs: FOR_EVER, seed: 0, ...options },
    settings,
  );
  return present(problem, await result);
}

describe('a proof', () => {
  test('ends the search, and AUTO gets it from the three stages', async () => {
    const layout = await search(
      FOUR_PIECES,
      {},
      { pool: poolWith("if (order.engine !== 'threeStage') return") },
    );
    expect(layout).toMatchObject({ width: 38, height: 31, status: 'OPTIMAL', method: 'THREE_STAGE' });
    expect(layout.stages.map(({ finished }) => finished)).toEqual([true, true, true]);
  });

  test('comes from the exact search when GLPK is slow', async () => {
    const layout = await search(
      FOUR_PIECES,
      {},
      { pool: poolWith("while (order.engine === 'threeStage');") },
    );
    expect(layout).toMatchObject({ area: 1178, status: 'OPTIMAL', method: 'BRANCH_AND_BOUND', stages: [] });
  });

  test('is not credited to an engine that gave up', async () => {
    const giveUp =
      "if (order.engine === 'threeStage') return parentPort.postMessage({ type: 'done', method: 'THREE_STAGE' })";
    expect(await search(FOUR_PIECES, {}, { pool: poolWith(giveUp) })).toMatchObject({
      status: 'OPTIMAL',
      method: 'BRANCH_AND_BOUND',
    });
  });

  test('that nothing fits is DOES_NOT_FIT', async () => {
    const input = { ...FOUR_PIECES, sheet: { maxWidth: 37, maxHeight: 31 } };
    await expect(search(input, { method: 'THREE_STAGE' })).rejects.toMatchObject({ code: 'DOES_NOT_FIT' });
  });
});

describe('the time limit', () => {
  test.each([
    ['AUTO', UNPROVABLE],
    ['AUTO', { ...UNPROVABLE, guillotine: true }],
    ['THREE_STAGE', generate('millimetres', 12, 1)],
    ['LI_CHANG', generate('millimetres', 12, 1)],
  ])('ends %s with the best layout so far', async (method, input) => {
    const layout = await search(input, { method, timeLimitMs: 200 });
    expect(layout.status).toBe('FEASIBLE');
    expect(layout.solveMs).toBeGreaterThan(150);
  });

  test('ends a thread that does not listen', async () => {
    const layout = await search(UNPROVABLE, { timeLimitMs: 100 }, { pool: poolWith('for (;;);') });
    expect(layout.placements).toHaveLength(80);
  });

  test('gives NO_LAYOUT_FOUND when there is neither a layout nor a proof', async () => {
    const input = { pieces: piecesFrom([6, 6, 4], [6, 7]), sheet: { maxWidth: 17, maxHeight: 17 } };
    const result = search(input, { timeLimitMs: 100 }, { pool: poolWith('for (;;);') });
    await expect(result).rejects.toMatchObject({
      code: 'NO_LAYOUT_FOUND',
      message: expect.stringContaining('More time'),
    });
  });
});

test.each(["throw new Error('bad luck')", 'process.exit(1)'])(
  'a thread that meets %s costs one request',
  async (crash) => {
    const pool = poolWith(`if (order.assignment.seed === 13) ${crash}`);
    const run = (seed) => search(FOUR_PIECES, { method: 'THREE_STAGE', seed }, { pool });
    const [crashed, beside] = await Promise.allSettled([run(13), run(0)]);
    expect(crashed.reason.message).toBe('A solver thread crashed.');
    expect(beside.value.area).toBe(1178);
    expect((await run(0)).area).toBe(1178);
  },
);

test('what is known from elsewhere is kept', async () => {
  const problem = prepare(FOUR_PIECES);
  const known = await new Search(new LayoutQuestion(problem), {
    method: 'THREE_STAGE',
    timeLimitMs: FOR_EVER,
    seed: 0,
  }).result;
  const layout = await search(FOUR_PIECES, { timeLimitMs: 20 }, { known, pool: poolWith('return') });
  expect(layout).toMatchObject({ area: 1178, status: 'OPTIMAL' });
});

describe('an abort', () => {
  test('gives a layout no worse than the last one reported', async () => {
    const controller = new AbortController();
    const areas = [];
    const onProgress = ({ area }) => {
      areas.push(area);
      controller.abort();
    };
    const layout = await solve(UNPROVABLE, { timeLimitMs: FOR_EVER, signal: controller.signal, onProgress });
    expect(layout.area).toBeLessThanOrEqual(areas[0]);
  });

  test('ends GLPK in the middle of a program', async () => {
    const options = { method: 'LI_CHANG', timeLimitMs: FOR_EVER, signal: AbortSignal.timeout(500) };
    expect((await solve(generate('millimetres', 12, 1), options)).status).toBe('FEASIBLE');
  });

  test('before the start rejects with its reason', async () => {
    await expect(solve(FOUR_PIECES, { signal: AbortSignal.abort(new Error('too late')) })).rejects.toThrow(
      'too late',
    );
  });
});
