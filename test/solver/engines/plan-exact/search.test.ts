import { expect, test } from 'vitest';
import { ExactPlanSearch } from '../../../../solver/engines/plan-exact/index.ts';
import { preparePlan } from '../../../../solver/instance/plan/prepare.ts';
import { compareTotals } from '../../../../solver/instance/plan/totals.ts';
import { bestPlanByBruteForce, randomPlanInstance } from '../../../support/plan-brute-force.ts';
import { runStepper } from '../../../support/run-stepper.ts';

const solve = (input) => runStepper(ExactPlanSearch, preparePlan(input).materials[0]);
const areaOf = ({ stock }, batches) =>
  batches.reduce((sum, batch) => sum + batch.repeats * stock[batch.stock].area, 0);

test('finds and proves the best plan, or that there is none, as brute force does', () => {
  for (let seed = 0; seed < 600; seed++) {
    const instance = randomPlanInstance(seed);
    const best = bestPlanByBruteForce(instance);
    const { batches, totals, bound } = runStepper(ExactPlanSearch, { instance });
    expect([compareTotals(totals, best), compareTotals(bound, best)], `seed ${seed}`).toEqual([0, 0]);
    if (batches) expect(areaOf(instance, batches), `seed ${seed}`).toBe(best.area);
  }
});

test('goes on from a plan that leaves pieces out, or from the best', () => {
  for (let seed = 0; seed < 200; seed++) {
    const instance = { ...randomPlanInstance(seed, { maxPieces: 8 }), allowUnplaced: true };
    const best = runStepper(ExactPlanSearch, { instance });
    for (const start of [best.batches, best.batches.slice(1)]) {
      const { totals, bound } = runStepper(ExactPlanSearch, { instance }, { start });
      expect([compareTotals(totals, best.totals), compareTotals(bound, best.totals)], `seed ${seed}`).toEqual(
        [0, 0],
      );
    }
  }
});

test.each([
  [{}, 1],
  [{ guillotine: true }, 2],
])('a pinwheel with %j takes %i sheets', (rules, cost) => {
  const pieces = [
    { width: 3, height: 2, quantity: 4 },
    { width: 1, height: 1 },
  ];
  expect(solve({ pieces, stock: [{ width: 5, height: 5, cost: 1 }], ...rules }).bound.cost).toBe(cost);
});

test('17 pieces of 3 x 2 fit 13 x 8', () => {
  const { batches, totals, bound } = solve({
    pieces: [{ width: 3, height: 2, quantity: 1000 }],
    stock: [{ width: 13, height: 8, quantity: 1 }],
    allowUnplaced: true,
  });
  expect(batches[0].places.length / 4).toBe(17);
  expect(bound).toEqual(totals);
});

test('many copies of few kinds are settled', () => {
  const { totals, bound } = solve({
    pieces: [
      { width: 990, height: 2690, quantity: 120 },
      { width: 861, height: 2690, quantity: 201 },
    ],
    stock: [{ width: 3210, height: 2250, cost: 1 }],
    kerf: 3,
    guillotine: true,
  });
  expect([totals.cost, bound.cost]).toEqual([161, 161]);
});

test('plans come from the instance, and bounds from the relaxed one', () => {
  const withWidth = (width) => ({
    ...preparePlan({
      pieces: [{ width: 5, height: 7, quantity: 2 }],
      stock: [{ width: 10, height: 7, cost: 1 }],
    }).materials[0].instance,
    kinds: [{ width, height: 7, canTurn: false, count: 2, worth: 35 }],
  });
  const { totals, bound } = runStepper(ExactPlanSearch, { instance: withWidth(6), relaxed: withWidth(5) });
  expect([totals.cost, bound.cost]).toEqual([2, 1]);
});

test('a large input is declined at once', () => {
  const pieces = Array.from({ length: 100 }, (_, i) => ({ width: 10 + i, height: 7 }));
  expect(solve({ pieces, stock: [{ width: 200, height: 100 }] })).toMatchObject({
    work: 0,
    batches: undefined,
  });
});
