import { expect, test } from 'vitest';
import { BoundSearch, quickPlanBound } from '../../../../solver/engines/plan-bounds/index.ts';
import { ExactPlanSearch } from '../../../../solver/engines/plan-exact/index.ts';
import { preparePlan } from '../../../../solver/instance/plan/prepare.ts';
import { compareTotals } from '../../../../solver/instance/plan/totals.ts';
import { bestPlanByBruteForce, randomPlanInstance } from '../../../support/plan-brute-force.ts';
import { runStepper } from '../../../support/run-stepper.ts';

const materialOf = (input) => preparePlan(input).materials[0];

test('no bound is above the best plan by brute force, and most meet it', () => {
  const seeds = 400;
  let met = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const instance = randomPlanInstance(seed);
    const best = bestPlanByBruteForce(instance);
    const { bound } = runStepper(BoundSearch, { instance });
    expect(compareTotals(quickPlanBound({ instance }), bound), `seed ${seed}`).toBeLessThanOrEqual(0);
    expect(compareTotals(bound, best), `seed ${seed}`).toBeLessThanOrEqual(0);
    met += Number(compareTotals(bound, best) === 0);
  }
  expect(met / seeds).toBeGreaterThan(0.98);
});

test.each([
  { maxPieces: 11, maxSide: 30 },
  { maxPieces: 9, maxSide: 50_000, maxStock: 8 },
])('nor above the exact search, with %j', (sizes) => {
  for (let seed = 0; seed < 100; seed++) {
    const instance = randomPlanInstance(seed, sizes);
    const { bound } = runStepper(BoundSearch, { instance });
    expect(
      compareTotals(bound, runStepper(ExactPlanSearch, { instance }).totals),
      `seed ${seed}`,
    ).toBeLessThanOrEqual(0);
  }
});

test('the bound knows the cuts: pinwheels need free cuts, and a stack in a strip a third stage', () => {
  const costOf = (sizes, side, rules) => {
    const pieces = sizes.map(([width, height, quantity]) => ({ width, height, quantity: 100 * quantity }));
    const material = materialOf({ pieces, stock: [{ width: side, height: side, cost: 1 }], ...rules });
    return runStepper(BoundSearch, material).bound.cost;
  };
  expect(costOf([[3, 2, 4]], 5, {})).toBe(100);
  expect(costOf([[3, 2, 4]], 5, { guillotine: true })).toBe(134);
  const stacked = [
    [6, 10, 1],
    [4, 5, 2],
  ];
  const rules = { guillotine: true, allowRotation: false, firstCut: 'ALONG_WIDTH' };
  expect(costOf(stacked, 10, { ...rules, maxStages: 3 })).toBe(100);
  expect(costOf(stacked, 10, { ...rules, maxStages: 2 })).toBe(125);
});

test('bounds come from the relaxed instance', () => {
  const withWidth = (width) =>
    materialOf({ pieces: [{ width, height: 7, quantity: 20 }], stock: [{ width: 10, height: 7, cost: 1 }] })
      .instance;
  const material = { instance: withWidth(6), relaxed: withWidth(5) };
  expect([quickPlanBound(material).cost, runStepper(BoundSearch, material).bound.cost]).toEqual([10, 10]);
});

test('the quick bound counts whole sheets at their prices, and whole pieces on each', () => {
  const pieces = [{ width: 600, height: 400, quantity: 60_000 }];
  expect(
    quickPlanBound(materialOf({ pieces, stock: [{ width: 2440, height: 1220, cost: 1 }], kerf: 4 })).cost,
  ).toBe(5000);
  const stock = [
    { width: 10, height: 10, cost: 7 },
    { width: 10, height: 5, cost: 4 },
    { width: 5, height: 5, cost: 0, quantity: 1 },
  ];
  const squares = [{ width: 1, height: 1, quantity: 170 }];
  expect(quickPlanBound(materialOf({ pieces: squares, stock })).cost).toBe(11);
  expect(quickPlanBound(materialOf({ pieces: squares, stock, maxStockSizes: 1 })).cost).toBe(14);
});

test('the quick bound says what must be left out', () => {
  const input = {
    pieces: [{ width: 3, height: 2, quantity: 1000 }],
    stock: [{ width: 13, height: 8, quantity: 1 }],
    allowUnplaced: true,
  };
  const { instance } = materialOf(input);
  expect(quickPlanBound({ instance })).toEqual({ leftOut: 983 * instance.kinds[0].worth, cost: 104 });
  expect(quickPlanBound({ instance: { ...instance, allowUnplaced: false } }).leftOut).toBe(Infinity);
});
