import { expect, test } from 'vitest';
import { Cache } from '../../functions/cache.ts';
import { LAYOUTS } from '../../functions/questions/layout.ts';
import { ask } from '../../functions/questions/question-type.ts';
import { emptyPacking, measure } from '../../solver/instance/packing.ts';
import { prepare } from '../../solver/instance/prepare.ts';
import { present } from '../../solver/present/layout.ts';
import { findFault } from '../../solver/verify/layout.ts';
import { FOUR_PIECES, piecesFrom } from '../support/inputs.ts';
import { startRig } from './support/rig.ts';

const SQUARES = { pieces: piecesFrom([3, 3], [2, 2], [1, 1]), allowRotation: false };

/** Stores the squares in a row, the last at `lastX`: a sheet of 3 * (lastX + 1). The optimum is 15. */
function keepRow(
  rig,
  { lastX, bound = 14, method = 'LOCAL_SEARCH', asked = method, timeLimitMs = 1000, guillotine },
) {
  const problem = prepare({ ...SQUARES, guillotine });
  const packing = measure({ ...emptyPacking(3), x: Int32Array.of(0, 3, lastX) }, problem.instance.kinds);
  const solution = { packing, bound, method, stages: [], solveMs: 1 };
  const cache = new Cache(rig.workplace, ask(LAYOUTS, problem));
  return cache.keep(solution, present(problem, solution), asked, timeLimitMs);
}

const look = (rig, method = 'AUTO') => new Cache(rig.workplace, ask(LAYOUTS, prepare(SQUARES))).look(method);

test('asked again, the same layout comes from the cache under the same id', async () => {
  const rig = await startRig();
  expect(await rig.cachedLayout(FOUR_PIECES)).toBeNull();
  const first = await rig.solve(FOUR_PIECES);
  expect(first).toMatchObject({ width: 38, height: 31, status: 'OPTIMAL', cached: false, warnings: [] });
  const stored = { ...first, cached: true };
  expect(await rig.solve(FOUR_PIECES, { timeLimitMs: 25_000 })).toEqual(stored);
  expect(await rig.cachedLayout(FOUR_PIECES)).toEqual(stored);
  expect(await rig.layout(first.id)).toEqual(stored);
  expect(await rig.history()).toEqual([first.id]);
  expect((await rig.solve(FOUR_PIECES, { useCache: false })).cached).toBe(false);
});

test("a hit comes in the caller's own order, orientation and labels, and shows nothing of another's", async () => {
  const rig = await startRig();
  const labelled = (pieces, prefix) =>
    pieces.map((piece, index) => ({ ...piece, label: `${prefix} ${index}` }));
  const anns = await rig.solve({ name: 'secret', pieces: labelled(FOUR_PIECES.pieces, 'secret') });
  const turned = FOUR_PIECES.pieces
    .toReversed()
    .map(({ width, height }) => ({ width: height, height: width }));
  const input = { pieces: labelled(turned, 'own'), unit: 'IN' };
  const bob = rig.as('bob');
  const bobs = await bob.solve(input);

  expect(bobs).toMatchObject({ cached: true, instanceHash: anns.instanceHash, unit: 'IN', area: 1178 });
  expect(findFault(input, bobs)).toBeUndefined();
  expect(JSON.stringify(bobs)).not.toContain('secret');
  expect(await bob.layout(anns.id)).toBeNull();
  expect(await bob.history()).toEqual([bobs.id]);
  expect((await rig.solve(input)).id).not.toBe(bobs.id);
});

test('AUTO takes the best packing and bound of any method, a named method only its own', async () => {
  const rig = await startRig();
  await keepRow(rig, { lastX: 6, bound: 14, method: 'LOCAL_SEARCH' });
  await keepRow(rig, { lastX: 9, bound: 15, method: 'BRANCH_AND_BOUND' });
  expect((await look(rig)).answer).toMatchObject({ area: 21, lowerBound: 15, method: 'LOCAL_SEARCH' });
  expect((await look(rig, 'BRANCH_AND_BOUND')).answer).toMatchObject({ area: 30, lowerBound: 15 });
  expect(await look(rig, 'THREE_STAGE')).toEqual({ coversMs: 0 });
});

test.each(['LI_CHANG', 'BRANCH_AND_BOUND', 'LOCAL_SEARCH'])(
  'time spent on %s alone does not keep AUTO from searching',
  async (method) => {
    const rig = await startRig();
    await keepRow(rig, { lastX: 9, method, timeLimitMs: 25_000 });
    expect((await look(rig, method)).coversMs).toBe(25_000);
    expect(await rig.solve(SQUARES)).toMatchObject({ cached: false, area: 15 });
  },
);

test('of twenty racing writers, the least area, the highest bound and the longest time stay', async () => {
  const rig = await startRig();
  const writers = Array.from({ length: 20 }, (_, n) => ({
    asked: 'AUTO',
    lastX: 5 + ((7 * n + 3) % 20),
    bound: n === 4 ? 15 : 14,
    timeLimitMs: 100 + ((3 * n) % 20),
  }));
  await Promise.all(writers.map((writer) => keepRow(rig, writer)));
  expect(await look(rig)).toMatchObject({ answer: { area: 18, lowerBound: 15 }, coversMs: 119 });
});

test('a free search starts from a stored guillotine packing, but never from its bound', async () => {
  const rig = await startRig();
  await keepRow(rig, { lastX: 5, bound: 18, guillotine: true });
  expect(await look(rig)).toMatchObject({ known: { packing: { width: 6 }, bound: 0 }, coversMs: 0 });

  await keepRow(rig, { lastX: 9, asked: 'AUTO', timeLimitMs: 25_000 });
  expect(await rig.cachedLayout(SQUARES)).toMatchObject({
    area: 18,
    lowerBound: 14,
    status: 'FEASIBLE',
    cuts: [],
  });
  expect(await rig.solve(SQUARES)).toMatchObject({ cached: false, area: 15 });
});

test('a free solution never answers for guillotine cuts', async () => {
  const rig = await startRig();
  await rig.solve(SQUARES);
  expect(await rig.cachedLayout({ ...SQUARES, guillotine: true })).toBeNull();
  await keepRow(rig, { lastX: 9, guillotine: true });
  expect(await rig.cachedLayout({ ...SQUARES, guillotine: true })).toMatchObject({
    area: 30,
    lowerBound: 14,
  });
  expect(rig.errors).toEqual([]);
});

test('a refusal stores nothing', async () => {
  const rig = await startRig();
  const refusals = {
    BAD_INPUT: { pieces: piecesFrom([0, 1]) },
    LIMIT_EXCEEDED: { pieces: piecesFrom([1, 1, 10_001]) },
    DOES_NOT_FIT: { pieces: piecesFrom([6, 6, 2]), sheet: { maxWidth: 10, maxHeight: 10 } },
  };
  for (const [code, input] of Object.entries(refusals))
    await expect(rig.solve(input)).rejects.toMatchObject({ code });
  expect(await rig.items()).toEqual([]);
});
