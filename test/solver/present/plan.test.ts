import { describe, expect, test } from 'vitest';
import { preparePlan } from '../../../solver/instance/plan/prepare.ts';
import { presentPlan } from '../../../solver/present/plan.ts';
import { piecesFrom } from '../../support/inputs.ts';
import { planProblemsOf, randomPlanInput, roughSolution } from '../../support/plan-inputs.ts';

const NO_BOUND = { leftOut: 0, cost: 0 };

function roughPlan(input) {
  const problem = preparePlan(input);
  return presentPlan(problem, roughSolution(problem));
}

/** `places` are [kind, x, y], in cells. */
const batch = (repeats, ...places) => ({
  stock: 0,
  repeats,
  places: Int32Array.from(places.flatMap((place) => [...place, 0])),
});
const planOf = (input, ...materials) =>
  presentPlan(preparePlan({ allowRotation: false, ...input }), {
    materials: materials.map((part) => ({ bound: NO_BOUND, ...part })),
    solveMs: 1,
  });

test.each([1, 0.1, 1 / 128, 1 / 7, 1e7 / 3])(
  'plans with every option, in steps of %d, pass the verifier',
  (unit) => {
    let count = 0;
    for (const problem of planProblemsOf(Number(process.env.PROPERTY_SEEDS ?? 100), (seed) =>
      randomPlanInput(seed, { unit }),
    )) {
      const solution = roughSolution(problem, count);
      if (!solution) continue;
      const { patterns } = presentPlan(problem, solution);
      const shapes = patterns.map(({ stock, placements }) => JSON.stringify([stock, placements]));
      expect(new Set(shapes).size).toBe(patterns.length);
      count++;
    }
    expect(count).toBeGreaterThan(50);
  },
);

test('materials come as they first appear, the fullest pattern first, and sums have no noise', () => {
  const plan = roughPlan({
    pieces: [
      {
        width: 0.6,
        height: 0.1,
        quantity: 3,
        material: 'Oak',
        edges: { top: 'ABS', left: 'ABS', right: 'Oak' },
      },
      { width: 0.6, height: 0.2, material: 'Ash', edges: { bottom: '' } },
    ],
    stock: [{ width: 0.6, height: 0.2, cost: 0.1 }],
  });
  expect(plan.patterns.map(({ material, fill }) => `${material} ${fill}`)).toEqual([
    'Oak 1',
    'Oak 0.5',
    'Ash 1',
  ]);
  expect(plan).toMatchObject({
    cost: 0.3,
    stockUsed: [
      { stock: 0, material: 'Oak', sheets: 2, cost: 0.2 },
      { stock: 0, material: 'Ash', sheets: 1, cost: 0.1 },
    ],
    banding: [
      { name: 'ABS', length: 2.1 },
      { name: 'Oak', length: 0.3 },
    ],
  });
});

test('a plan in which nothing fits is empty and proven, and says why', () => {
  expect(
    roughPlan({ pieces: piecesFrom([5, 5, 2]), stock: [{ width: 4, height: 9 }], allowUnplaced: true }),
  ).toMatchObject({
    patterns: [],
    unplaced: [{ piece: 0, quantity: 2 }],
    status: 'OPTIMAL',
    fill: 0,
    gap: 0,
    warnings: [expect.stringContaining('does not fit on any stock')],
  });
});

describe('rows of one size', () => {
  const repeatsOf = (...quantities) =>
    roughPlan({
      pieces: quantities.map((quantity) => ({ width: 1, height: 1, quantity })),
      stock: [{ width: 4, height: 1 }],
    }).patterns.map(({ repeats }) => repeats);

  test('share a pattern where their counts allow it, and split it only where they must', () => {
    expect(repeatsOf(60_000)).toEqual([15_000]);
    expect(repeatsOf(12, 12)).toEqual([6]);
    expect(repeatsOf(5, 10, 5)).toEqual([5]);
    expect(repeatsOf(10, 14)).toEqual([5, 1]);
    expect(repeatsOf(...Array(10_000).fill(1))).toHaveLength(2500);
  });

  test('are dealt so that a later batch stays whole', () => {
    const input = { pieces: piecesFrom([1, 1, 8], [1, 1, 5]), stock: [{ width: 4, height: 1 }] };
    const batches = [3, 4, 2, 4].map((repeats, x) => batch(repeats, [0, x, 0]));
    expect(planOf(input, { batches }).patterns).toHaveLength(4);
  });
});

describe('cuts', () => {
  const lines = ({ cuts }) => cuts.map(({ x1, y1, x2, y2, stage }) => `${stage}: ${x1},${y1} ${x2},${y2}`);

  test('trim the margins off the whole board, free the offcut, then part the pieces', () => {
    const input = {
      pieces: piecesFrom([38, 28, 2]),
      stock: [{ width: 100, height: 80, margins: { left: 5, top: 4 } }],
      kerf: 2,
      guillotine: true,
    };
    const [pattern] = planOf(input, { batches: [batch(1, [0, 0, 0], [0, 4, 0])] }).patterns;
    expect(pattern.offcuts).toEqual([
      { x: 5, y: 30, width: 95, height: 46 },
      { x: 85, y: 0, width: 15, height: 28 },
    ]);
    expect(lines(pattern)).toEqual([
      '0: 4,0 4,80',
      '0: 5,77 100,77',
      '0: 5,29 100,29',
      '0: 84,0 84,28',
      '1: 44,0 44,28',
    ]);
  });

  test('begin in the direction that is asked for', () => {
    const input = {
      pieces: piecesFrom([1, 1, 4]),
      stock: [{ width: 2, height: 2 }],
      guillotine: true,
      maxStages: 2,
    };
    const cutsFor = (firstCut) => lines(roughPlan({ ...input, firstCut }).patterns[0]);
    expect(cutsFor('ALONG_WIDTH')).toEqual(['1: 0,1 2,1', '2: 1,0 1,1', '2: 1,1 1,2']);
    expect(cutsFor('ALONG_HEIGHT')).toEqual(['1: 1,0 1,2', '2: 0,1 1,1', '2: 1,1 2,1']);
  });

  test('take a sliver off in the round that runs its way', () => {
    const input = { pieces: piecesFrom([99, 50, 2]), stock: [{ width: 100, height: 100 }], guillotine: true };
    const cutsFor = (rules) =>
      lines(planOf({ ...input, ...rules }, { batches: [batch(1, [0, 0, 0], [0, 0, 50])] }).patterns[0]);
    expect(cutsFor({ maxStages: 2, firstCut: 'ALONG_WIDTH' })).toEqual([
      '1: 0,50 100,50',
      '0: 99,0 99,50',
      '0: 99,50 99,100',
    ]);
  });

  test('are refused for a pattern that needs more stages than are allowed', () => {
    const input = {
      pieces: piecesFrom([1, 2], [1, 1, 2]),
      stock: [{ width: 2, height: 2 }],
      guillotine: true,
      maxStages: 2,
    };
    const batches = [batch(1, [0, 0, 0], [1, 1, 0], [1, 1, 1])];
    expect(planOf(input, { batches }).patterns[0].cuts).toHaveLength(2);
    expect(() => planOf({ ...input, firstCut: 'ALONG_WIDTH' }, { batches })).toThrow('failed verification');
  });
});

describe('the largest offcut', () => {
  function isGuillotine(parts) {
    if (parts.length < 2) return true;
    for (const [start, side] of [
      ['x', 'width'],
      ['y', 'height'],
    ]) {
      for (const { [start]: at } of parts) {
        const [before, after] = [
          parts.filter((part) => part[start] + part[side] <= at),
          parts.filter((part) => part[start] >= at),
        ];
        if (before.length && before.length + after.length === parts.length)
          return isGuillotine(before) && isGuillotine(after);
      }
    }
    return false;
  }

  function largestByBruteForce({ width: right, height: top, placements }, guillotine) {
    let largest = 0;
    for (let cell = 0; cell < right * top; cell++) {
      const [x, y] = [cell % right, Math.floor(cell / right)];
      for (let width = 1; x + width <= right; width++) {
        for (let height = Math.floor(largest / width) + 1; y + height <= top; height++) {
          if (
            placements.some(
              (p) => p.x < x + width && x < p.x + p.width && p.y < y + height && y < p.y + p.height,
            )
          )
            break;
          if (!guillotine || isGuillotine([...placements, { x, y, width, height }])) largest = width * height;
        }
      }
    }
    return largest;
  }

  test.each([false, true])('is that of a brute force (guillotine: %s)', (guillotine) => {
    for (let seed = 0; seed < Number(process.env.PROPERTY_SEEDS ?? 100); seed++) {
      const pieces = randomPlanInput(seed, { longest: 7 }).pieces.map(({ width, height }) => ({
        width,
        height,
      }));
      const input = {
        pieces,
        stock: [{ width: 17, height: 11 }],
        guillotine,
        minOffcut: { width: 1, height: 1 },
      };
      for (const pattern of roughPlan(input).patterns) {
        const [{ width, height } = { width: 0, height: 0 }] = pattern.offcuts;
        expect(width * height, `seed ${seed}`).toBe(largestByBruteForce(pattern, guillotine));
      }
    }
  });
});

describe('the bound', () => {
  const input = {
    pieces: ['Ash', 'Oak'].map((material) => ({ width: 1, height: 1, quantity: 4, material })),
    stock: ['Ash', 'Oak'].map((material) => ({ width: 2, height: 1, quantity: 2, cost: 10, material })),
    allowUnplaced: true,
  };
  const full = [batch(2, [0, 0, 0], [0, 1, 0])];
  const proven = { batches: full, bound: { leftOut: 0, cost: 20 } };

  test('is OPTIMAL only if every material is proven', () => {
    expect(planOf(input, proven, proven)).toMatchObject({ status: 'OPTIMAL', lowerBound: 40, gap: 0 });
    const open = { batches: full, bound: { leftOut: 0, cost: 10 } };
    expect(planOf(input, proven, open)).toMatchObject({ status: 'FEASIBLE', lowerBound: 30, gap: 0.25 });
  });

  test('holds for a plan that places as much area, but of another material', () => {
    const poor = { batches: [batch(2, [0, 0, 0])], bound: proven.bound };
    const { status, cost, lowerBound } = planOf(input, proven, poor);
    // Six pieces fit three sheets.
    expect([status, cost]).toEqual(['FEASIBLE', 40]);
    expect(lowerBound).toBeGreaterThan(0);
    expect(lowerBound).toBeLessThanOrEqual(30);
  });
});
