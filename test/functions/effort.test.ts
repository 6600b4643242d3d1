import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { creditedMs, finishingMs, searchingMs } from '../../functions/effort.ts';
import { work } from '../../functions/jobs/work.ts';
import { LAYOUTS } from '../../functions/questions/layout.ts';
import { ask } from '../../functions/questions/question-type.ts';
import { prepare } from '../../solver/instance/prepare.ts';
import { Board } from '../../solver/search/threads/board.ts';
import { sharedPool } from '../../solver/search/threads/pool.ts';
import { hardInput, hardPlanInput, startRig } from './support/rig.ts';

afterEach(() => {
  vi.restoreAllMocks();
});

/** Engines that find nothing, on threads that start at once or never. The store and the quick first answer are real. */
const idleThreads = ({ isCold }) =>
  vi.spyOn(sharedPool, 'run').mockImplementation(({ memory }) => {
    if (!isCold) new Board(memory).begin();
    let kill = () => {};
    const done = new Promise((resolve) => {
      kill = () => resolve(undefined);
      if (!isCold) kill();
    });
    return { done, kill, tell() {} };
  });

test('a search stands for its whole limit only if it had about the usual share of it', () => {
  const credit = (rows, searchedMs, timeLimitMs = 500) => {
    const pieces = Array.from({ length: rows }, (_, row) => ({ width: 1 + row, height: 1 }));
    return creditedMs(ask(LAYOUTS, prepare({ pieces })), { timeLimitMs }, searchedMs);
  };
  expect([credit(50, 44), credit(50, 200), credit(50, 300)]).toEqual([44, 200, 500]);
  expect([credit(10_000, 20), credit(10_000, 150)]).toEqual([20, 500]);
  expect([credit(50, 50_000, 60_000), credit(50, 59_000, 60_000)]).toEqual([50_000, 60_000]);
});

test('a search leaves the time that thousands of cuts take, and more of it the first time', () => {
  const pieces = [{ width: 3, height: 2, quantity: 10_000 }];
  const asked = ask(LAYOUTS, prepare({ pieces, guillotine: true }));
  const { presentingMs } = asked.question;
  const [first, second] = [0, 1].map(() => searchingMs(asked, 5000, 5000, 0));
  expect(second - first).toBe(presentingMs);
  expect(second).toBe(5000 - finishingMs(asked) - 50);
  // A short search sets aside only a quarter of its own time.
  expect(0.75 * searchingMs(asked, 1000, 800, 0)).toBe(800 - finishingMs(asked) - presentingMs - 10);
  expect(searchingMs(asked, 500, 400, 0)).toBe(20);
});

describe.each([
  ['layout', hardInput(), 'solve', 'submit', 'solution#'],
  ['cuttingPlan', hardPlanInput(), 'solvePlan', 'submitPlans', 'plan-solution#'],
])('an unproven %s', (field, input, solve, submit, prefix) => {
  const LONG = { timeLimitMs: 20_000 };

  test('answers until more time is allowed, whatever the seed', async () => {
    const rig = await startRig();
    idleThreads({ isCold: false });
    const first = await rig[solve](input, LONG);
    expect(first.status).toBe('FEASIBLE');
    expect(await rig[solve](input, { ...LONG, seed: 5 })).toEqual({ ...first, cached: true });
    expect((await rig[solve](input, { timeLimitMs: 20_001 })).cached).toBe(false);
  });

  test('does not answer if a cold start took its time', async () => {
    const rig = await startRig();
    idleThreads({ isCold: true });
    await rig[solve](input, { timeLimitMs: 300 });
    expect((await rig[solve](input, { timeLimitMs: 300 })).cached).toBe(false);
  });

  test('of older engines is searched on from', async () => {
    const rig = await startRig();
    const found = await rig[solve](input, { workLimit: 100 });
    const [item] = await rig.items(prefix);
    const older = {
      ...JSON.parse(gunzipSync(item.body.B)),
      enginesVersion: undefined,
      spentMs: 1e6,
      spentForAutoMs: 1e6,
    };
    await rig.putItem({ ...item, body: { B: gzipSync(JSON.stringify(older)) } });
    idleThreads({ isCold: false });
    expect(await rig[solve](input, LONG)).toMatchObject({ cached: false, fill: found.fill });
    expect((await rig[solve](input, LONG)).cached).toBe(true);
  });

  test('under a work limit is the same whatever the cache holds, in a job too', async () => {
    const rig = await startRig();
    const options = { workLimit: 20, timeLimitMs: 2000 };
    const first = await rig[solve](input, options);
    await rig[solve](input, { workLimit: 200, seed: 1 });
    expect(await rig[solve](input, options)).toEqual(first);
    const [{ id }] = await rig[submit]([input], options, 4);
    expect(rig.sent).toHaveLength(1);
    await work(rig.workplace, rig.sent[0]);
    expect((await rig.job(id))[field]).toEqual(first);
    const refusal = { code: 'LIMIT_EXCEEDED', field: 'options.workLimit' };
    await expect(rig[solve](input, { workLimit: 25_001 })).rejects.toMatchObject(refusal);
    await expect(rig[submit]([input], { workLimit: 840_001 })).rejects.toMatchObject(refusal);
  });
});
