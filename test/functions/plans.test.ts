import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { drawPieces, drawStock } from '../../bench/plans/jobs.ts';
import { work } from '../../functions/jobs/work.ts';
import { listOpenJobs } from '../../functions/store/open-jobs.ts';
import { Random } from '../../solver/engines/shared/random.ts';
import { sharedPool } from '../../solver/search/threads/pool.ts';
import { findPlanFault } from '../../solver/verify/plan.ts';
import { FOUR_PIECES } from '../support/inputs.ts';
import { CABINET, hardPlanInput, PLAN_INPUT, startRig, until } from './support/rig.ts';

afterEach(() => {
  vi.restoreAllMocks();
});

test('asked again, the same plan comes from the cache under the same id, in a history of its own', async () => {
  const rig = await startRig();
  expect(await rig.cachedPlan(CABINET)).toBeNull();
  const layout = await rig.solve(FOUR_PIECES);
  const first = await rig.solvePlan(CABINET);
  expect(first).toMatchObject({ cost: 95, sheetCount: 3, status: 'OPTIMAL', cached: false, warnings: [] });
  expect(first.banding).toEqual([{ name: 'oak', length: 2880 }]);
  expect(findPlanFault(CABINET, first)).toBeUndefined();
  const stored = { ...first, cached: true };
  expect(await rig.solvePlan(CABINET)).toEqual(stored);
  expect(await rig.cachedPlan(CABINET)).toEqual(stored);
  expect(await rig.plan(first.id)).toEqual(stored);
  expect([await rig.planHistory(), await rig.history()]).toEqual([[first.id], [layout.id]]);
  expect([await rig.layout(first.id), await rig.plan(layout.id)]).toEqual([null, null]);
  const ofInstance = (hash) => rig.ask(`{ cuttingPlans(instanceHash: "${hash}") { edges { node { id } } } }`);
  expect((await ofInstance(first.instanceHash)).edges).toEqual([{ node: { id: first.id } }]);
  expect((await ofInstance(layout.instanceHash)).edges).toEqual([]);
  expect(rig.errors).toEqual([]);
});

test('with one more size of stock allowed, a plan starts from the one before, but not from its bound', async () => {
  const rig = await startRig();
  const random = new Random(1);
  const input = {
    pieces: drawPieces(random, 90, [300, 1000], [5, 9]),
    stock: drawStock(random, 6),
    guillotine: true,
  };
  const one = await rig.solvePlan({ ...input, maxStockSizes: 1 }, { workLimit: 200 });
  vi.spyOn(sharedPool, 'run').mockImplementation(() => ({ done: Promise.resolve(), kill() {}, tell() {} }));
  const fresh = await rig.solvePlan({ ...input, maxStockSizes: 3 });
  const two = await rig.solvePlan({ ...input, maxStockSizes: 2 });
  expect(fresh.cost).toBeGreaterThan(one.cost);
  expect(two).toMatchObject({ cost: one.cost, status: 'FEASIBLE', cached: false });
  expect(two.lowerBound).toBeLessThan(one.lowerBound);
  expect(rig.errors).toEqual([]);
});

test("a plan's input can be sent back as it is, and gives the same plan", async () => {
  const rig = await startRig();
  const given = { ...CABINET, maxStages: 3, firstCut: 'ALONG_WIDTH', minOffcut: { width: 90, height: 70 } };
  const { id } = await rig.solvePlan(given);
  const { input } = await rig.ask(`{ cuttingPlan(id: "${id}") { input { ${PLAN_INPUT} } } }`);
  expect(input).toMatchObject(given);
  expect(await rig.solvePlan(input)).toMatchObject({ id, cached: true });
});

test("a hit comes in the caller's own order and labels, and shows nothing of another's", async () => {
  const rig = await startRig();
  const labelled = (items, label) => items.map((item) => ({ ...item, label }));
  const secret = {
    name: 'secret',
    pieces: labelled(CABINET.pieces, 'secret'),
    stock: labelled(CABINET.stock, 'secret'),
  };
  const anns = await rig.solvePlan({ ...CABINET, ...secret });
  const input = { ...CABINET, pieces: CABINET.pieces.toReversed(), stock: CABINET.stock.toReversed() };
  const bob = rig.as('bob');
  const bobs = await bob.solvePlan(input);
  expect(bobs).toMatchObject({ cached: true, instanceHash: anns.instanceHash, cost: anns.cost });
  expect(findPlanFault(input, bobs)).toBeUndefined();
  const shared = (await rig.items('plan-solution#')).map((item) => gunzipSync(item.body.B)).join();
  expect(JSON.stringify(bobs) + shared).not.toMatch(/secret/);
  expect([await bob.plan(anns.id), await bob.planHistory()]).toEqual([null, [bobs.id]]);
});

test('with the store down, a solve returns its plan and a warning, and a look-up says so', async () => {
  const rig = await startRig();
  rig.proxy.fault = () => 'down';
  const plan = await rig.solvePlan(CABINET);
  expect(plan).toMatchObject({ cost: 95, warnings: [expect.stringContaining('plan was not saved')] });
  for (const lookUp of [() => rig.plan(plan.id), () => rig.cachedPlan(CABINET), rig.planHistory])
    await expect(lookUp()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
});

test.each([
  ['a sheet too many', ({ batches }) => batches[0][1]++],
  ['pieces that overlap', ({ batches }) => batches.map(([, , places]) => places.fill(0))],
  ['no patterns', (material) => (material.batches = undefined)],
])('a stored solution with %s is solved again and replaced', async (_name, damage) => {
  const rig = await startRig();
  await rig.solvePlan(CABINET);
  const [item] = await rig.items('plan-solution#');
  const stored = JSON.parse(gunzipSync(item.body.B));
  stored.materials.forEach(damage);
  await rig.putItem({ ...item, body: { B: gzipSync(JSON.stringify(stored)) } });
  expect(await rig.cachedPlan(CABINET)).toBeNull();
  expect(await rig.solvePlan(CABINET)).toMatchObject({ cached: false, cost: 95, warnings: [] });
  expect((await rig.solvePlan(CABINET)).cached).toBe(true);
});

test('a job gives a plan and no layout, or says why there is none', async () => {
  const rig = await startRig();
  const twoSquares = { pieces: [{ width: 6, height: 6, quantity: 2 }] };
  const tight = {
    pieces: [...twoSquares.pieces.map((piece) => ({ ...piece, quantity: 1 })), { width: 5, height: 5 }],
    stock: [{ width: 10, height: 10, quantity: 1 }],
  };
  await expect(rig.submitPlans([CABINET, { ...twoSquares, stock: [] }])).rejects.toMatchObject({
    code: 'BAD_INPUT',
    field: 'inputs.1.stock',
  });
  const [done, failed] = await rig.submitPlans([CABINET, tight], { timeLimitMs: 600_000 });
  for (const message of rig.sent) await work(rig.workplace, message);
  const { state, layout, cuttingPlan } = await rig.job(done.id);
  expect([state, layout, cuttingPlan.cost, cuttingPlan.status]).toEqual(['DONE', null, 95, 'OPTIMAL']);
  expect(await rig.job(failed.id)).toMatchObject({ state: 'FAILED', error: { code: 'DOES_NOT_FIT' } });
  expect([await rig.planHistory(), await listOpenJobs(rig.table)]).toEqual([[cuttingPlan.id], []]);
});

test("a job's workers start from different seeds and show their best, which is kept on cancelling", async () => {
  const rig = await startRig();
  const orders = vi.spyOn(sharedPool, 'run');
  const [{ id }] = await rig.submitPlans([hardPlanInput()], { timeLimitMs: 600_000 }, 2);
  const workers = Promise.all(rig.sent.map((message) => work(rig.workplace, message)));
  await until(() => new Set(orders.mock.calls.map(([order]) => order.assignment.seed)).size === 2);
  const shown = await until(async () => (await rig.job(id)).cuttingPlan);
  const { cuttingPlan: kept } = await rig.cancel(id);
  await workers;
  expect(kept.cost).toBeLessThanOrEqual(shown.cost);
  expect((await rig.cachedPlan(hardPlanInput())).cost).toBeLessThanOrEqual(kept.cost);
  expect((await rig.plan(shown.id)).patterns).toEqual(shown.patterns);
  expect(rig.errors).toEqual([]);
});

test('a stored plan is drawn whole or by pattern, with options', async () => {
  const rig = await startRig();
  const { id } = await rig.solvePlan({ ...CABINET, unit: null });
  const plan = await rig.ask(`{ cuttingPlan(id: "${id}") {
    pdf: file(format: PDF, options: {paper: LETTER}) { base64 }
    dxf: file(format: DXF, options: {pattern: 1}) { name warnings }
    patterns { svg file(format: CSV) { name } }
  } }`);
  expect(atob(plan.pdf.base64)).toMatch(/MediaBox \[0 0 (612 792|792 612)\]/);
  expect(plan.dxf).toEqual({ name: 'pattern-2.dxf', warnings: [expect.stringContaining('no unit')] });
  expect(plan.patterns.map(({ svg, file }) => [svg.includes('back'), file.name])).toEqual([
    [false, 'pattern-1.csv'],
    [true, 'pattern-2.csv'],
  ]);
  const missing = rig.ask(
    `{ cuttingPlan(id: "${id}") { file(format: PDF, options: {pattern: 2}) { name } } }`,
  );
  await expect(missing).rejects.toMatchObject({ code: 'BAD_INPUT', field: 'options.pattern' });
});
