import { describe, expect, test } from 'vitest';
import { ExactSearch } from '../../../../solver/engines/exact/exact-search.ts';
import { runThreeStage } from '../../../../solver/engines/glpk/three-stage.ts';
import { runBranchAndBound } from '../../../../solver/engines/portfolio/index.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { solve } from '../../../../solver/solve.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record, runEngine } from '../../../support/run-engine.ts';

/** The exact search with no local search to find layouts for it. */
function searchAlone(problem) {
  const { recorder, assignment, findings } = record(problem);
  const search = new ExactSearch(assignment, recorder, () => {});
  while (!recorder.isProven()) search.step();
  search.settleTie();
  const block = recorder.bestBlock();
  return {
    area: recorder.bestArea(),
    sheet: block && recorder.sheets.around(block.width, block.height),
    bounds: findings.filter(({ type }) => type === 'bound').map(({ bound }) => bound),
    sheets: recorder.sheets,
  };
}

const areaOf = (input) => {
  const problem = prepare(input);
  return searchAlone(problem).area / problem.grid.scale ** 2;
};

describe('against brute force, with every option', () => {
  test.each([
    { seeds: 400, count: 3, longest: 9, unit: 1 },
    { seeds: 300, count: 5, longest: 6, unit: 1 },
    { seeds: 200, count: 5, longest: 30, unit: 0.001 },
    { seeds: 120, count: 5, longest: 3000, unit: 1 },
    { seeds: 60, count: 4, longest: 1_000_000, unit: 1 },
    { seeds: 25, count: 6, longest: 12, unit: 0.5 },
  ])('$count pieces of up to $longest x $unit', ({ seeds, ...shape }) => {
    for (const problem of problemsOf(seeds, (seed) => randomInput(seed, shape))) {
      const expected = bruteForce(problem.instance);
      const { area, sheet, bounds, sheets } = searchAlone(problem);
      const about = JSON.stringify(problem.instance);
      expect(area, about).toBe(expected.area);
      expect(Math.max(...bounds), about).toBe(expected.area);
      expect(sheet, about).toEqual(
        expected.block && sheets.around(expected.block.width, expected.block.height),
      );
    }
  });
});

describe('the optimum of 8 pieces', () => {
  const inputs = Array.from({ length: 12 }, (_, seed) => ({
    pieces: randomInput(seed, { count: 8, longest: seed % 2 ? 25 : 700 }).pieces.map(
      ({ width, height, quantity }) => ({ width, height, quantity }),
    ),
    allowRotation: false,
  }));
  const changing = (input, change) => ({
    ...input,
    pieces: input.pieces.map((p) => ({ ...p, ...change(p) })),
  });

  test.each(inputs)(
    'survives turning, scaling and reordering, and rotation never raises it (%#)',
    (input) => {
      const area = areaOf(input);
      expect(areaOf(changing(input, (p) => ({ width: p.height, height: p.width })))).toBe(area);
      expect(areaOf(changing(input, (p) => ({ width: 7 * p.width, height: 3 * p.height })))).toBe(21 * area);
      expect(areaOf({ ...input, pieces: input.pieces.toReversed() })).toBe(area);
      expect(areaOf({ ...input, allowRotation: true })).toBeLessThanOrEqual(area);
    },
  );
});

// OEIS A038666.
test.each([
  [12, 667],
  [15, 1265],
  [17, 1794],
  [19, 2491],
])('squares of side 1 to %i need %i', async (count, least) => {
  const sizes = Array.from({ length: count }, (_, i) => [i + 1, i + 1]);
  const { area, bound } = await runEngine(runBranchAndBound, prepare({ pieces: piecesFrom(...sizes) }));
  expect([area, bound]).toEqual([least, least]);
});

test('proves that pieces of less area than the sheet do not fit it', async () => {
  const input = { pieces: piecesFrom([4, 4, 5], [3, 3, 2]), sheet: { maxWidth: 11, maxHeight: 11 } };
  expect(await runEngine(runBranchAndBound, prepare(input))).toMatchObject({
    block: undefined,
    bound: Infinity,
  });
});

test('the bound rises in many steps', () => {
  const { bounds } = searchAlone(prepare({ pieces: randomInput(3, { count: 8, longest: 900 }).pieces }));
  expect(bounds.length).toBeGreaterThan(10);
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
});

test('small pieces go into the holes between large ones, which alone decide the sheet', () => {
  const large = piecesFrom([1210, 870], [990, 640], [1530, 710], [820, 760], [1105, 505]);
  const small = Array.from({ length: 40 }, (_, i) => ({ width: 12 + i, height: 45 - (i % 7) * 4 }));
  expect(areaOf({ pieces: [...large, ...small] })).toBe(areaOf({ pieces: large }));
});

test('threads that share a ledger reach the optimum of one thread', async () => {
  for (const seed of [1, 2, 3]) {
    const { pieces } = randomInput(seed, { count: 10, longest: 20 * seed ** 3 });
    const layout = await solve({ pieces }, { method: 'BRANCH_AND_BOUND', timeLimitMs: 25_000 });
    expect(layout).toMatchObject({ status: 'OPTIMAL', area: areaOf({ pieces }) });
  }
});

test('equals THREE_STAGE', async () => {
  for (const problem of problemsOf(15, (seed) => randomInput(1000 + seed, { count: 4 }))) {
    expect(searchAlone(problem).area).toBe((await runEngine(runThreeStage, problem)).area);
  }
});

test('of two equal sheets for locked pieces that mirror each other, the wider wins', () => {
  const input = {
    pieces: piecesFrom([1, 4], [4, 1]),
    allowRotation: false,
    sheet: { maxWidth: 15, maxHeight: 18 },
  };
  expect(searchAlone(prepare(input)).sheet).toEqual({ width: 5, height: 4 });
});
