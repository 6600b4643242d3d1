import { afterEach, expect, test, vi } from 'vitest';
import { Lane, LEASE_MS } from '../../../functions/jobs/lane.ts';
import { sweep } from '../../../functions/jobs/sweep.ts';
import { work } from '../../../functions/jobs/work.ts';
import { Jobs } from '../../../functions/store/jobs.ts';
import { listOpenJobs, openJobs } from '../../../functions/store/open-jobs.ts';
import { Usage } from '../../../functions/store/usage.ts';
import { Unavailable } from '../../../functions/unavailable.ts';
import { prepare } from '../../../solver/instance/prepare.ts';
import { sharedPool } from '../../../solver/search/threads/pool.ts';
import { FOUR_PIECES, piecesFrom } from '../../support/inputs.ts';
import { hardInput, startRig, until } from '../support/rig.ts';

const LONG = { timeLimitMs: 600_000 };

afterEach(() => {
  vi.restoreAllMocks();
});

function skipAhead(ms) {
  const then = Date.now() + ms - performance.now();
  vi.spyOn(Date, 'now').mockImplementation(() => Math.round(then + performance.now()));
}

/** A worker that takes the lane and is never heard of again. */
const dieOn = (rig, message) => new Lane(new Jobs(rig.table), message).claim();

test('a job is queued, solved, and its layout joins the history and the cache', async () => {
  const rig = await startRig();
  const [queued] = await rig.submit([{ ...FOUR_PIECES, name: 'shelf' }], LONG);
  expect(queued).toMatchObject({ state: 'QUEUED', layout: null, error: null });
  await work(rig.workplace, rig.sent[0]);

  const { state, layout, createdAt } = await rig.job(queued.id);
  expect([state, createdAt]).toEqual(['DONE', queued.createdAt]);
  expect(layout).toMatchObject({ name: 'shelf', area: 1178, status: 'OPTIMAL', cached: false });
  expect(await rig.history()).toEqual([layout.id]);
  expect(await listOpenJobs(rig.table)).toEqual([]);

  const [second] = await rig.submit([{ ...FOUR_PIECES, name: 'shelf' }]);
  await work(rig.workplace, rig.sent[1]);
  expect((await rig.job(second.id)).layout).toEqual({ ...layout, cached: true });
  expect(rig.errors).toEqual([]);
});

test.each([
  [{ pieces: piecesFrom([0, 1]) }, {}, 'BAD_INPUT', 'inputs.1.pieces.0.width'],
  [{ pieces: piecesFrom([1, 2, 10_001]) }, {}, 'LIMIT_EXCEEDED', 'inputs.1.pieces'],
  [{ pieces: piecesFrom([9, 9]), sheet: { maxWidth: 5 } }, {}, 'DOES_NOT_FIT', 'inputs.1'],
  [hardInput(), { method: 'THREE_STAGE' }, 'LIMIT_EXCEEDED', 'inputs.1'],
])('one bad input refuses the whole submission and is named: %#', async (bad, options, code, field) => {
  const rig = await startRig();
  await expect(rig.submit([FOUR_PIECES, bad], options)).rejects.toMatchObject({
    code,
    field: expect.stringContaining(field),
    message: expect.stringContaining('inputs.1'),
  });
  expect([await rig.items(), rig.sent]).toEqual([[], []]);
});

test('a submission is held to its limits', async () => {
  const rig = await startRig();
  for (const [inputs, options, workers, code, field] of [
    [[], {}, 1, 'BAD_INPUT', 'inputs'],
    [Array(101).fill(FOUR_PIECES), {}, 1, 'LIMIT_EXCEEDED', 'inputs'],
    [[FOUR_PIECES], { timeLimitMs: 840_001 }, 1, 'LIMIT_EXCEEDED', 'options.timeLimitMs'],
    [[FOUR_PIECES], {}, 0, 'BAD_INPUT', 'workers'],
    [[FOUR_PIECES], {}, 33, 'LIMIT_EXCEEDED', 'workers'],
  ]) {
    await expect(rig.submit(inputs, options, workers)).rejects.toMatchObject({ code, field });
  }
  expect(await rig.submit(Array(100).fill(FOUR_PIECES), { timeLimitMs: 840_000 }, 32)).toHaveLength(100);
  expect(rig.sent).toHaveLength(3200);
});

test('racing submissions cannot pass the quota of open jobs, and an ended job makes room', async () => {
  const rig = await startRig({ env: { ASSORTMENT_OPEN_JOBS: '3' } });
  const outcomes = await Promise.allSettled(Array.from({ length: 8 }, () => rig.submit([FOUR_PIECES])));
  const accepted = outcomes.flatMap(({ value }) => value ?? []);
  expect(accepted).toHaveLength(3);
  expect(outcomes.find(({ reason }) => reason).reason.code).toBe('LIMIT_EXCEEDED');
  expect(await rig.as('bob').submit([FOUR_PIECES])).toHaveLength(1);
  await rig.cancel(accepted[0].id);
  expect(await rig.submit([FOUR_PIECES])).toHaveLength(1);
});

test('a running job shows its best, and keeps it when it is cancelled', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([hardInput()], LONG);
  const worker = work(rig.workplace, rig.sent[0]);
  const first = await until(
    () => rig.job(id),
    (job) => job.layout,
  );
  expect(first.state).toBe('RUNNING');
  expect(await rig.history()).toEqual([]);

  const cancelled = await rig.cancel(id);
  await worker;
  expect(cancelled.state).toBe('CANCELLED');
  expect(cancelled.layout.area).toBeLessThanOrEqual(first.layout.area);
  expect(await rig.job(id)).toEqual(cancelled);
  expect(await rig.cancel(id)).toEqual(cancelled);
  expect(await rig.history()).toEqual([cancelled.layout.id]);
  expect(await rig.layout(first.layout.id)).toEqual({ ...first.layout, cached: true });
  // Its time was not used, so it must not pass for a search of that length.
  const [again] = await rig.submit([hardInput()], LONG);
  const second = work(rig.workplace, rig.sent[1]);
  expect(
    (
      await until(
        () => rig.job(again.id),
        (job) => job.layout,
      )
    ).state,
  ).toBe('RUNNING');
  await Promise.all([rig.cancel(again.id), second]);
});

test('a job that is cancelled in the queue never runs', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES]);
  await rig.cancel(id);
  await work(rig.workplace, rig.sent[0]);
  expect(await rig.job(id)).toMatchObject({ state: 'CANCELLED', layout: null });
});

test("a job is its caller's alone", async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES]);
  expect(await rig.as('bob').job(id)).toBeNull();
  await expect(rig.as('bob').cancel(id)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(await rig.job('x'.repeat(5000))).toBeNull();
  expect((await rig.job(id)).state).toBe('QUEUED');
});

test('a job that cannot fit fails with that reason', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit(
    [{ pieces: piecesFrom([6, 6, 2]), sheet: { maxWidth: 10, maxHeight: 10 } }],
    LONG,
  );
  await work(rig.workplace, rig.sent[0]);
  expect(await rig.job(id)).toMatchObject({ state: 'FAILED', layout: null, error: { code: 'DOES_NOT_FIT' } });
});

test('workers start from different seeds, and the job ends with the best of them all', async () => {
  const rig = await startRig();
  const orders = vi.spyOn(sharedPool, 'run');
  const [{ id }] = await rig.submit([hardInput()], { method: 'LOCAL_SEARCH', timeLimitMs: 900 }, 3);
  await Promise.all(rig.sent.map((message) => work(rig.workplace, message)));
  expect(new Set(orders.mock.calls.map(([order]) => order.assignment.seed)).size).toBe(3);
  const { state, layout } = await rig.job(id);
  expect(state).toBe('DONE');
  expect(layout.area).toBe((await rig.cachedLayout(hardInput())).area);
  expect(await rig.history()).toContain(layout.id);
});

test('a proof by one worker stops the others', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES], { ...LONG, useCache: false }, 2);
  const run = sharedPool.run.bind(sharedPool);
  // The first worker's engines never get anywhere.
  const orders = vi.spyOn(sharedPool, 'run').mockImplementation((order, onFinding) => {
    if (order.assignment.seed !== 0) return run(order, onFinding);
    let kill = () => {};
    const done = new Promise((resolve) => {
      kill = () => resolve(undefined);
    });
    return { done, kill, tell() {} };
  });
  const stuck = work(rig.workplace, rig.sent[0]);
  await until(() => orders.mock.calls.length);
  await Promise.all([stuck, work(rig.workplace, rig.sent[1])]);
  expect(await rig.job(id)).toMatchObject({ state: 'DONE', layout: { area: 1178, status: 'OPTIMAL' } });
});

test('a message that is delivered twice, at once or later, changes nothing', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([hardInput()], { timeLimitMs: 300 });
  await Promise.all([work(rig.workplace, rig.sent[0]), work(rig.workplace, rig.sent[0])]);
  const done = await rig.job(id);
  await work(rig.workplace, rig.sent[0]);
  expect(done.state).toBe('DONE');
  expect(await rig.job(id)).toEqual(done);
  expect(await rig.history()).toHaveLength(1);
  expect((await new Jobs(rig.table).get(rig.sent[0].job)).starts).toBe(1);
});

test('the job of a killed worker is sent again once its lease has lapsed', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES], LONG);
  await dieOn(rig, rig.sent.pop());
  await sweep(rig.workplace, rig.queue);
  expect(rig.sent).toEqual([]);
  skipAhead(LEASE_MS);
  await sweep(rig.workplace, rig.queue);
  await work(rig.workplace, rig.sent.pop());
  expect(await rig.job(id)).toMatchObject({ state: 'DONE', layout: { area: 1178 } });
});

test('a job that kills every worker fails after three', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES], LONG);
  for (let death = 0; death < 3; death++) {
    await dieOn(rig, rig.sent.pop());
    skipAhead(LEASE_MS + 1);
    await sweep(rig.workplace, rig.queue);
  }
  await work(rig.workplace, rig.sent.pop());
  expect(await rig.job(id)).toMatchObject({
    state: 'FAILED',
    error: { code: 'INTERNAL', message: expect.stringContaining('3 times') },
  });
});

test('a crashed thread fails the message, and the job is taken up again', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES], LONG);
  vi.spyOn(sharedPool, 'run').mockImplementation(() => ({
    done: Promise.reject(new Error('crash')),
    kill() {},
    tell() {},
  }));
  await expect(work(rig.workplace, rig.sent.pop())).rejects.toThrow('crash');
  vi.restoreAllMocks();
  await sweep(rig.workplace, rig.queue);
  await work(rig.workplace, rig.sent.pop());
  expect((await rig.job(id)).state).toBe('DONE');
});

test('a job whose message was never sent is sent by the sweep, and fails if no worker ever comes', async () => {
  const rig = await startRig();
  const [taken, left] = await rig.submit([FOUR_PIECES, FOUR_PIECES], LONG);
  rig.sent.length = 0;
  skipAhead(61_000);
  await sweep(rig.workplace, rig.queue);
  await work(
    rig.workplace,
    rig.sent.find(({ job }) => job.startsWith(taken.id)),
  );
  expect((await rig.job(taken.id)).state).toBe('DONE');

  for (let day = 0; day < 12; day++) {
    skipAhead(2 * 86_400_000);
    await sweep(rig.workplace, rig.queue);
  }
  expect(await rig.job(left.id)).toMatchObject({ state: 'FAILED', error: { code: 'UNAVAILABLE' } });
  expect(await listOpenJobs(rig.table)).toEqual([]);
});

test('a submission that died before it wrote its job stops counting as open', async () => {
  const rig = await startRig();
  await openJobs(
    rig.table,
    'key:ann',
    [`${Date.now().toString(16).padStart(12, '0')}${'0'.repeat(24)}#key:ann`],
    9,
  );
  await sweep(rig.workplace, rig.queue);
  expect(await listOpenJobs(rig.table)).toHaveLength(1);
  skipAhead(61_000);
  await sweep(rig.workplace, rig.queue);
  expect(await listOpenJobs(rig.table)).toEqual([]);
});

test('with the queue down, a submission is refused and leaves no open job', async () => {
  const attempted = [];
  const send = async (messages) => {
    attempted.push(...messages);
    throw new Unavailable('queue', new Error('down'));
  };
  const rig = await startRig({ queue: { send } });
  await expect(rig.submit([FOUR_PIECES])).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(await listOpenJobs(rig.table)).toEqual([]);
  await work(rig.workplace, attempted[0]);
  expect(await rig.history()).toEqual([]);
});

test('a job outlasts a failure of the store in its middle and at its end', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([hardInput()], { timeLimitMs: 300 });
  const pk = `solution#${prepare(hardInput()).hash}`;
  const failures = { best: 3, cache: 3 };
  rig.proxy.fault = (_operation, { Item }) => {
    const what = (Item?.sk.S === 'best' && 'best') || (Item?.pk.S === pk && 'cache');
    return what && failures[what]-- > 0 ? 'down' : undefined;
  };
  await work(rig.workplace, rig.sent[0]);
  expect(Math.max(failures.best, failures.cache)).toBeLessThan(0);
  expect((await rig.job(id)).state).toBe('DONE');
});

test.each(['input', 'head'])('a job with a damaged %s fails, and stops counting as open', async (sk) => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([FOUR_PIECES]);
  const item = (await rig.items('job#')).find((item) => item.sk.S === sk);
  await rig.putItem({ ...item, body: { B: Buffer.from('nonsense') } });
  await work(rig.workplace, rig.sent[0]).catch(() => {});
  await sweep(rig.workplace, rig.queue);
  expect(await rig.job(id)).toMatchObject({
    state: 'FAILED',
    error: { code: 'INTERNAL', message: expect.stringContaining('damaged') },
  });
  expect(await listOpenJobs(rig.table)).toEqual([]);
});

test("jobs draw on the day's solving time", async () => {
  const rig = await startRig({ env: { ASSORTMENT_SOLVE_MINUTES_PER_DAY: '10' } });
  vi.spyOn(Date, 'now').mockImplementation(() => Math.round(Date.UTC(2040, 0, 1) + performance.now()));
  const jobs = await rig.submit([hardInput(1), hardInput(2)], { timeLimitMs: 200 });
  const usage = new Usage(rig.table, 'key:ann');
  // All but a moment of the day's time is gone.
  await usage.add({ ms: 599_900 - (await usage.today()).ms, bytes: 0 });
  for (const message of rig.sent) await work(rig.workplace, message);
  expect((await rig.job(jobs[0].id)).state).toBe('DONE');
  expect(await rig.job(jobs[1].id)).toMatchObject({ state: 'FAILED', error: { code: 'LIMIT_EXCEEDED' } });
  await expect(rig.submit([FOUR_PIECES])).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});
