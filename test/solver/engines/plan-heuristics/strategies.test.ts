import { expect, test } from 'vitest';
import {
  Context,
  gather,
  patterning,
  repacking,
  sequencing,
  shelfPlan,
} from '../../../../solver/engines/plan-heuristics/index.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { compareTotals, totalsOf } from '../../../../solver/instance/plan/totals.ts';
import { batchFaults, bestPlanByBruteForce, randomPlanInstance } from '../../../support/plan-brute-force.ts';

/** Every plan that the engine offers is checked. It may offer one that leaves pieces out; that is not kept. */
function run(strategy, instance, work, goal = { leftOut: 0, cost: 0 }) {
  const state = { batches: undefined, totals: { leftOut: Infinity, cost: Infinity } };
  const offer = (batches) => {
    expect(batchFaults({ ...instance, allowUnplaced: true }, batches)).toEqual([]);
    const totals = totalsOf(instance, batches);
    const isAllowed = instance.allowUnplaced || totals.leftOut === 0;
    if (isAllowed && compareTotals(totals, state.totals) <= 0) Object.assign(state, { batches, totals });
  };
  offer(shelfPlan(instance));
  const recorder = {
    totals: () => state.totals,
    best: () => state.batches,
    bound: () => ({ leftOut: 0, cost: 0 }),
    offer,
  };
  const context = new Context(instance, new Random(1));
  const turns = strategy(context, recorder, () => work - context.work);
  for (
    let turn = 0;
    turn < work / 100 && context.work < work && compareTotals(state.totals, goal) > 0;
    turn++
  ) {
    if (turns.next().done) break;
  }
  return state.totals;
}

const small = Array.from({ length: 150 }, (_, seed) => {
  const instance = { ...randomPlanInstance(seed), guillotine: true };
  return { instance, best: bestPlanByBruteForce(instance) };
}).filter(({ best }) => best.cost < Infinity);

test.each([
  ['repacking', repacking, 0.97],
  ['patterning', patterning, 0.97],
  ['sequencing', sequencing, 0.7],
])('%s never beats the brute force, and mostly equals it', (_, strategy, share) => {
  const orders = small.map(({ instance, best }) => compareTotals(run(strategy, instance, 6e6, best), best));
  expect(orders).not.toContain(-1);
  expect(orders.filter((order) => order === 0).length).toBeGreaterThanOrEqual(share * small.length);
});

test.each([
  ['repacking', repacking],
  ['patterning', patterning],
  ['sequencing', sequencing],
  ['gather', gather],
])('%s offers only sound plans of larger inputs', (_, strategy) => {
  for (let seed = 0; seed < 24; seed++) {
    const instance = randomPlanInstance(seed, { maxPieces: seed % 4 ? 40 : 600, maxSide: 60, maxStock: 6 });
    const kinds = instance.kinds.map((kind, index) =>
      index % 2 ? kind : { ...kind, width: Math.ceil(kind.width / 3), height: Math.ceil(kind.height / 2) },
    );
    run(strategy, { ...instance, kinds }, 2e6);
  }
});

test('sheets of many small pieces are sound with cuts of any shape', () => {
  const random = new Random(7);
  const kinds = Array.from({ length: 40 }, (_, kind) => {
    const [width, height] = [random.between(20, 60), random.between(8, 19)];
    return { width, height, canTurn: kind % 2 === 0, count: random.between(1, 2), worth: width * height };
  });
  const stock = [{ width: 110, height: 90, area: 9900, cost: 1, quantity: Infinity }];
  const limits = { maxStages: Infinity, maxStockSizes: Infinity, allowUnplaced: false };
  const area = kinds.reduce((sum, { count, worth }) => sum + count * worth, 0);
  expect(run(sequencing, { kinds, stock, guillotine: false, ...limits }, 2e7).cost).toBe(
    Math.ceil(area / 9900),
  );
});
